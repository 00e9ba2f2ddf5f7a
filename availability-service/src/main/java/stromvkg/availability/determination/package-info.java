/** §§ 65(2) and 68: each month's quantities, renewed whenever an input changes, and their reconciliation. */
package stromvkg.availability.determination;
