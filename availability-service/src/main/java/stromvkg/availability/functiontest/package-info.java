/** §§ 69 and 70: the window of the function test, its deadline, and the capacity that it proves. */
package stromvkg.availability.functiontest;
