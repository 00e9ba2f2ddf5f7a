package stromvkg.formats.fuzz;

import java.util.List;
import java.util.function.Consumer;
import stromvkg.formats.cases.YamlValue;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.QuoteReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;

/** Jazzer's target: whatever the bytes, a reader gives a result or a {@link Refusal}. See docs/formats.md. */
public final class ReaderFuzzer {
    private static final List<Consumer<InputFile>> READERS = List.of(
            PriceReader::read,
            file -> MeterReader.readOne(List.of(file), SeriesOptions.NONE),
            file -> MeterReader.readOne(List.of(file), SeriesOptions.of(null, "kWh", "end", true)),
            QuoteReader::gas,
            ReaderFuzzer::records,
            ReaderFuzzer::yaml);

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        refusals(bytes);
    }

    /** How many of the readers refuse the bytes. */
    static int refusals(byte[] bytes) {
        int refusals = 0;
        for (Consumer<InputFile> reader : READERS) {
            try {
                reader.accept(new InputFile("input", bytes));
            } catch (Refusal expected) {
                refusals++;
            }
        }
        return refusals;
    }

    private static void records(InputFile file) {
        Faults faults = new Faults();
        Records.read(file, "start")
                .map(
                        faults,
                        row -> List.of(row.quarterHour("start"), row.date("end"), row.money("mw"), row.count("plant")));
        faults.refuseIfAny();
    }

    private static void yaml(InputFile file) {
        Faults faults = new Faults();
        YamlValue.read(file, faults).map(key -> key, value -> value.number(Money::new));
        faults.refuseIfAny();
    }
}
