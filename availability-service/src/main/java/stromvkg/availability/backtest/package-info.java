/** The back-test of one plant on the prices that the platform has published. */
package stromvkg.availability.backtest;
