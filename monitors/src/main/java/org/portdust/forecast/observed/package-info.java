/**
 * A scenario's readings for an evaluation or an inversion, and their pairs with the model's values.
 */
package org.portdust.forecast.observed;
