/**
 * Everything that is said to a user, in English and Spanish, and the spelling of numbers and names.
 */
package org.portdust.core.text;
