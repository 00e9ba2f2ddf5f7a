/** The {@code backtest} command. */
package stromvkg.launcher.backtest;
