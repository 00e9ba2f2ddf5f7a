package stromvkg.formats.cases;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stromvkg.formats.cases.CaseObligation.Completion;
import stromvkg.formats.cases.CaseObligation.TestChoice;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfers;

/** {@code obligations.csv} and {@code corrections.csv}. */
public final class DeliveryTables {
    static final String[] OBLIGATION_COLUMNS = {"bid", "completed_on", "function_test", "outage_months"};

    private DeliveryTables() {}

    static Map<BidId, CaseObligation> obligations(InputFile file, AuctionTables auctions, Faults faults) {
        Map<BidId, Integer> lines = new HashMap<>();
        Map<BidId, CaseObligation> obligations = new LinkedHashMap<>();
        Records.read(file, OBLIGATION_COLUMNS)
                .map(faults, row -> {
                    // Which parts there are shows only once the transfers are applied.
                    BidId bid =
                            Transfers.isPartId(row.raw("bid")) ? row.id("bid", BidId::new) : auctions.bidIn(row, "bid");
                    Integer earlier = lines.putIfAbsent(bid, row.line());
                    if (earlier != null) {
                        row.fault(
                                "bid",
                                "repeated-id",
                                "The bid " + Faults.quote(bid.value()) + " is already in line " + earlier + ".",
                                "Give each bid one row.");
                    }
                    return obligation(bid, row);
                })
                .forEach(obligation -> obligations.put(obligation.bid(), obligation));
        return obligations;
    }

    static List<Correction> corrections(InputFile file, AuctionTables auctions, Faults faults) {
        return CorrectionTable.read(
                file,
                row -> auctions.plantIn(row, "plant").map(Plant::id).orElseGet(() -> row.id("plant", PlantId::new)),
                faults);
    }

    private static CaseObligation obligation(BidId bid, Fields row) {
        Completion completion = !row.has("completed_on")
                ? Completion.IN_TIME
                : row.raw("completed_on").equalsIgnoreCase("never") ? Completion.NEVER : Completion.ON_DATE;
        TestChoice test = !row.has("function_test")
                ? TestChoice.NONE
                : row.raw("function_test").equalsIgnoreCase("best") ? TestChoice.BEST : TestChoice.AT_START;
        return new CaseObligation(
                bid,
                completion,
                completion == Completion.ON_DATE ? row.date("completed_on") : null,
                test,
                test == TestChoice.AT_START ? row.quarterHour("function_test") : null,
                row.has("outage_months")
                        ? row.value("outage_months", DeliveryTables::months, List.<YearMonth>of())
                        : List.of());
    }

    /** A spreadsheet turns a lone 2025-06 into 01.06.2025 or Jun 25. */
    public static List<YearMonth> months(String text) {
        String[] parts =
                text.matches("\\p{L}{3,9}\\.?[ -]\\d{2,4}") ? new String[] {"1 " + text} : text.split("[ ,;]+", -1);
        return Arrays.stream(parts)
                .filter(part -> !part.isEmpty())
                .map(DeliveryTables::month)
                .distinct()
                .toList();
    }

    private static YearMonth month(String text) {
        String date = text.matches("\\d{4}-\\d\\d?")
                ? text + "-01"
                : text.replaceFirst("^(\\d\\d?)[./](\\d{4})$", "01.$1.$2");
        return Stamps.sniff(date)
                .map(Stamp::day)
                .filter(day -> day.getDayOfMonth() == 1 && !date.matches("\\d\\d?/.*"))
                .map(YearMonth::from)
                .orElseThrow(() -> new BadValue(
                        "not-a-month", Faults.quote(text) + " is not a month.", "Write months like 2025-06 2025-07."));
    }
}
