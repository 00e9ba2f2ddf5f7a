/** Each offer's settlement periods: how they stand, and the credit note that closes each. */
package stromvkg.inertia.statement;
