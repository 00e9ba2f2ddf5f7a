package stromvkg.launcher.read;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stromvkg.formats.series.ImportedQuotes;
import stromvkg.formats.series.QuoteReader;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.console.Terminal;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;

/** {@code read quotes}. */
@Command(name = "quotes", description = "Prints the gas or CO2 quotes of a file by day, as a case needs them.")
final class ReadQuotesCommand implements Runnable {
    enum Commodity implements Coded {
        GAS,
        CO2
    }

    @Mixin
    private final Terminal terminal = new Terminal();

    @Mixin
    private final TableOptions table = new TableOptions();

    @Parameters(index = "0", paramLabel = "gas|co2", description = "Which quotes the file holds.")
    private Commodity commodity = Commodity.GAS;

    @Parameters(index = "1", paramLabel = "FILE", description = "A table, or Trading Hub Europe's XML.")
    private Path path = Path.of("");

    @Override
    public void run() {
        InputFile file = InputFile.of(path);
        boolean gas = commodity == Commodity.GAS;
        ImportedQuotes read = gas ? QuoteReader.gas(file, table.options()) : QuoteReader.co2(file, table.options());
        terminal.report(List.of(read.report()));
        terminal.warn(read.report().warnings());
        terminal.out().print(gas ? "gas_day,eur_per_mwh\n" : "trading_day,eur_per_t\n");
        read.quotes().forEach((day, quote) -> terminal.out().print(day + "," + Decimals.plain(quote) + "\n"));
    }
}
