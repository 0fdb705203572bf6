/**
 * What is released, where and when: the contract between the emission model and the dispersion
 * engine.
 */
package org.portdust.core.emission;
