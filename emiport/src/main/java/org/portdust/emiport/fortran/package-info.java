/** Fortran's free format, in which all of EMIPORT's files are written. */
package org.portdust.emiport.fortran;
