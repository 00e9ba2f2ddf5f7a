/** What one plant's obligation would have earned and cost in a past year, by the rules that settle a real one. */
package stromvkg.rules.backtest;
