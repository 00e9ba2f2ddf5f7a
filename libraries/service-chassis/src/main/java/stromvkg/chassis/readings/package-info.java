/** How a service's market follows the readings that the regulator has chosen. */
package stromvkg.chassis.readings;
