/**
 * Published results, worked out again with the product's own code. The printed figures are data in
 * published.csv; each publication has a class that gives ours under the same names.
 */
package org.portdust.forecast.reproduce;
