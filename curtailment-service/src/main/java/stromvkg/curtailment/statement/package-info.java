/** Chapter 6.3: the monthly and yearly statements, their corrections and their documents. */
package stromvkg.curtailment.statement;
