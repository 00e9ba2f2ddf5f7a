/**
 * Momentanreserve, as the TSOs settle it. {@link stromvkg.rules.inertia.TechnicalUnit} judges a quarter-hour, {@link
 * stromvkg.rules.inertia.PeriodAvailability} counts them, and {@link stromvkg.rules.inertia.InertiaRemuneration} prices
 * the count.
 */
package stromvkg.rules.inertia;
