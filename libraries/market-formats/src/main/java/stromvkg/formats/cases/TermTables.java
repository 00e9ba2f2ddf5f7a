package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.availability.BaselineMethod;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.prices.IntradayMethod;

/** Reads the optional files of a term. Whether the law allows what they say is for the rules to find. */
final class TermTables {
    private final CaseFolder folder;
    private final AuctionTables auctions;
    private final Faults faults;
    private final List<Finding> warnings;
    private final Map<String, Transfer> transfers = new LinkedHashMap<>();
    private final Map<BidId, CaseTerm.Indicative> indicativeBids = new LinkedHashMap<>();
    private final Set<String> seen = new HashSet<>();

    TermTables(CaseFolder folder, AuctionTables auctions, Faults faults, List<Finding> warnings) {
        this.warnings = warnings;
        this.folder = folder;
        this.auctions = auctions;
        this.faults = faults;
    }

    CaseTerm read() {
        rows(TermTable.TRANSFERS, this::transfer);
        rows(TermTable.INDICATIVE_BIDS, this::indicative);
        return new CaseTerm(
                Collections.unmodifiableMap(transfers),
                List.copyOf(indicativeBids.values()),
                rows(TermTable.FORCE_MAJEURE, this::forceMajeure),
                rows(TermTable.OUTAGES, row -> new CaseTerm.Outage(plant(row, "plant"), months(row))),
                rows(
                        TermTable.FUNCTION_TESTS,
                        row -> new CaseTerm.FunctionTest(
                                once(row, "bid", TermTable.FUNCTION_TESTS, row.raw("year"), row.id("bid", BidId::new)),
                                year(row, "year"),
                                window(row))),
                rows(
                        TermTable.ENDINGS,
                        row -> new CaseTerm.Ending(
                                once(row, "bid", TermTable.ENDINGS, "", row.id("bid", BidId::new)),
                                row.date("from"),
                                row.flag("repayment"))),
                rows(TermTable.METHODS, this::methods),
                faults.attempt(this::intradayIndex).orElse(Series.EMPTY));
    }

    private <T> List<T> rows(TermTable table, Function<Fields, T> reader) {
        return faults.attempt(() -> folder.table(table.file())
                        .map(file -> Records.read(file, table.required()).map(faults, reader))
                        .orElse(List.of()))
                .orElse(List.of());
    }

    /** A transfer has a row for each leaving or new plant. */
    private Transfer transfer(Fields row) {
        String name = row.text("transfer");
        Optional<Transfer> earlier = Optional.ofNullable(transfers.get(name));
        List<PlantId> leaving =
                new ArrayList<>(earlier.map(Transfer::leavingPlants).orElse(List.of()));
        List<Transfer.Replacement> replacements =
                new ArrayList<>(earlier.map(Transfer::replacements).orElse(List.of()));
        if (row.has("leaving_plant") && !leaving.contains(plant(row, "leaving_plant"))) {
            leaving.add(plant(row, "leaving_plant"));
        }
        if (row.has("new_plant")) {
            replacements.add(new Transfer.Replacement(plant(row, "new_plant"), capacity(row, "new_plant_rmw")));
        }
        BidderId acquirer = row.has("acquirer") ? AuctionCase.bidderId(row.raw("acquirer")) : null;
        Transfer transfer = new Transfer(
                row.id("bid", BidId::new),
                year(row, "from_year"),
                acquirer,
                capacity(row, "reduced_mw"),
                leaving,
                replacements);
        earlier.filter(first -> !transfer.equals(new Transfer(
                        first.obligation(), first.from(), first.acquirer(), first.reducedMw(), leaving, replacements)))
                .ifPresent(first -> differs(row, "transfer", "bid, from_year, acquirer and reduced_mw"));
        transfers.put(name, transfer);
        return transfer;
    }

    /** A pool has a row for each member. */
    private CaseTerm.Indicative indicative(Fields row) {
        BidId bid = row.id("bid", BidId::new);
        CaseTerm.Indicative earlier = indicativeBids.get(bid);
        Map<PlantId, BigDecimal> offered = new LinkedHashMap<>(earlier == null ? Map.of() : earlier.nominalMw());
        offered.put(
                once(row, "plant", TermTable.INDICATIVE_BIDS, bid.value(), plant(row, "plant")),
                row.positive("nominal_mw"));
        CaseTerm.Indicative indicative = new CaseTerm.Indicative(bid, offered, months(row), window(row));
        if (earlier != null
                && !(earlier.months().equals(indicative.months())
                        && earlier.functionTest().equals(indicative.functionTest()))) {
            differs(row, "bid", "months and function_test");
        }
        indicativeBids.put(bid, indicative);
        return indicative;
    }

    private ForceMajeure forceMajeure(Fields row) {
        PlantId plant = plant(row, "plant");
        QuarterHour start = row.quarterHour("start");
        QuarterHour end = row.quarterHour("end");
        if (row.isValid() && end.compareTo(start) <= 0) {
            row.fault(
                    "end",
                    "bad-period",
                    "The end is not after the start.",
                    "The end is exclusive: one day from 1 May ends on 2 May at 00:00.");
        }
        BigDecimal share = row.positive("share");
        if (share.compareTo(BigDecimal.ONE) > 0) {
            row.fault(
                    "share",
                    "out-of-range",
                    Faults.quote(row.raw("share")) + " is above 1.",
                    "Write 1 for the whole plant, and 0.5 for half of it.");
        }
        return row.isValid()
                ? new ForceMajeure(plant, new Span(start, end), share, row.has("cause") ? row.raw("cause") : null)
                : new ForceMajeure(plant, Span.of(start, 1), BigDecimal.ONE);
    }

    private CaseTerm.Methods methods(Fields row) {
        IntradayMethod intraday = Stream.of("intraday_index", "high_price_margin", "rest_margin")
                        .anyMatch(row::has)
                ? new IntradayMethod(
                        row.text("intraday_index"), margin(row, "high_price_margin"), margin(row, "rest_margin"))
                : null;
        BaselineMethod baseline = row.has("baseline_days") || row.has("baseline_highest")
                ? row.value(
                        "baseline_highest",
                        text -> new BaselineMethod(row.count("baseline_days"), row.count("baseline_highest")),
                        new BaselineMethod(1, 1))
                : null;
        return new CaseTerm.Methods(
                once(row, "from_year", TermTable.METHODS, "", year(row, "from_year")), intraday, baseline);
    }

    private Series intradayIndex() {
        Series all = Series.EMPTY;
        for (Path file : folder.files("intraday")) {
            Imported read = TariffReader.idAep(InputFile.of(file));
            // A quarter-hour without an index value is not exempt, so a gap is no fault.
            read.warnings().stream()
                    .filter(warning -> !warning.code().equals("missing-values"))
                    .forEach(warnings::add);
            all = all.overlaidWith(read.series());
        }
        return all;
    }

    private PlantId plant(Fields row, String column) {
        return auctions.plantIn(row, column).map(Plant::id).orElseGet(() -> row.id(column, PlantId::new));
    }

    private <T> T once(Fields row, String column, TermTable table, String within, T key) {
        if (row.isValid() && !seen.add(table + "/" + within + "/" + key)) {
            row.fault(
                    column,
                    "repeated-id",
                    "An earlier row is about the same " + column + ".",
                    "Remove one of the two.");
        }
        return key;
    }

    private static void differs(Fields row, String column, String shared) {
        row.fault(
                column,
                "rows-differ",
                "This row differs from an earlier one of the same " + column + ".",
                "Give them the same " + shared + ".");
    }

    private static List<YearMonth> months(Fields row) {
        return row.value("months", DeliveryTables::months, List.<YearMonth>of());
    }

    private static DeliveryYear year(Fields row, String column) {
        return row.value(
                column,
                text -> {
                    if (!text.matches("(19|20|21)\\d\\d(/\\d\\d(\\d\\d)?)?")) {
                        throw new BadValue(
                                "not-a-year",
                                Faults.quote(text) + " is not a year.",
                                "Write the year in whose November the delivery year starts.");
                    }
                    return new DeliveryYear(Integer.parseInt(text.substring(0, 4)));
                },
                new DeliveryYear(0));
    }

    private static WindowChoice window(Fields row) {
        if (!row.has("function_test")) {
            return WindowChoice.NONE;
        }
        return row.raw("function_test").equalsIgnoreCase("best")
                ? WindowChoice.BEST
                : WindowChoice.startingAt(row.quarterHour("function_test"));
    }

    private static @Nullable ReducedMw capacity(Fields row, String column) {
        return row.has(column) ? row.value(column, text -> new ReducedMw(row.positive(column)), ReducedMw.ZERO) : null;
    }

    private static @Nullable BigDecimal margin(Fields row, String column) {
        return row.has(column) ? row.positive(column) : null;
    }
}
