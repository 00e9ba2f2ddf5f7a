/** What every service stands on. {@link stromvkg.chassis.MarketService} switches it on. */
package stromvkg.chassis;
