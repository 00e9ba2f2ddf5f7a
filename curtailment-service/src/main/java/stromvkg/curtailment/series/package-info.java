/** The service's series: forecasts, potentials, meter values and prices. */
package stromvkg.curtailment.series;
