package stromvkg.launcher.readings;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stromvkg.formats.cases.CaseReader;
import stromvkg.launcher.console.Terminal;
import stromvkg.launcher.console.TextTable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.whatif.AwardChange;
import stromvkg.rules.whatif.ReadingEffects;

/** Shows what each other value of each switch would do to a case, offline. */
@Command(
        name = "readings",
        description = "Shows who would win or lose what under each other reading of the law, offline.")
public final class ReadingsCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Parameters(paramLabel = "CASE", description = "The case's folder.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Override
    public void run() {
        CaseReadings result = CaseReadings.of(CaseReader.read(folder));
        terminal.warn(result.warnings());
        if (json) {
            terminal.json(result);
            return;
        }
        boolean settled = !result.years().isEmpty();
        TextTable summary = new TextTable(
                "reading",
                "this case",
                "other value",
                "awards won",
                "awards lost",
                "over their terms",
                "gains",
                "losses",
                "dates");
        for (ReadingEffects effects : result.alternatives()) {
            long won = effects.awards().stream()
                    .filter(award -> award.change() == AwardChange.Change.WINS)
                    .count();
            summary.row(
                    effects.reading(),
                    result.readings().get(effects.reading().code()),
                    effects.value(),
                    won,
                    effects.awards().size() - won,
                    Money.sum(effects.awards().stream().map(AwardChange::remunerationOverTerm)),
                    settled ? effects.gains() : null,
                    settled ? effects.losses() : null,
                    effects.dates().size());
        }
        terminal.println(
                result.years().isEmpty()
                        ? "What each other value would do. The case has no year to settle. Amounts in EUR."
                        : "What each other value would do. Gains and losses are the bidders', in EUR, in "
                                + result.years().stream()
                                        .map(DeliveryYear::toString)
                                        .collect(Collectors.joining(", ")) + ".");
        terminal.println("\n" + summary);
        result.alternatives().forEach(this::printDetails);
    }

    private void printDetails(ReadingEffects effects) {
        if (effects.bidders().isEmpty() && effects.dates().isEmpty()) {
            return;
        }
        terminal.println("\n" + effects.reading().code() + ": " + effects.value() + "\n"
                + effects.reading().question());
        print(
                effects.awards(),
                new TextTable("round", "bid", "bidder", "award", "rMW", "years", "remuneration over the term"),
                (table, award) -> table.row(
                        award.round(),
                        award.bid(),
                        award.bidder(),
                        award.change(),
                        award.reducedMw(),
                        award.termYears(),
                        award.remunerationOverTerm()));
        if (!effects.amounts().isEmpty()) {
            print(
                    effects.bidders(),
                    new TextTable("bidder", "gain"),
                    (table, total) -> table.row(total.bidder(), total.gain()));
        }
        print(
                effects.amounts(),
                new TextTable(
                        "year",
                        "bid",
                        "bidder",
                        "remuneration",
                        "premiums",
                        "shortfall payments",
                        "function penalty",
                        "clawback",
                        "non-realisation",
                        "gain"),
                (table, bid) -> table.row(
                        bid.year(),
                        bid.bid(),
                        bid.bidder(),
                        bid.remuneration(),
                        bid.premiums(),
                        bid.shortfallPayments(),
                        bid.functionPenalty(),
                        bid.clawback(),
                        bid.nonRealisationPenalty(),
                        bid.gain()));
        print(
                effects.dates(),
                new TextTable("year", "deadline", "is", "would be"),
                (table, date) -> table.row(date.year(), date.deadline(), date.day(), date.otherDay()));
    }

    private <T> void print(List<T> rows, TextTable table, BiConsumer<TextTable, T> row) {
        if (!rows.isEmpty()) {
            rows.forEach(each -> row.accept(table, each));
            terminal.println("\n" + table);
        }
    }
}
