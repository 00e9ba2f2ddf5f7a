/** The results of {@code backtest}, {@code clear} and {@code settle} as a workbook, and as one HTML file with charts. */
package stromvkg.formats.report;
