/**
 * What the other services have said. Each event is kept by itself and joined only when it is read, so the order in
 * which they arrive does not matter.
 */
package stromvkg.settlement.input;
