package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.Technology;

/** {@code plants.csv} and {@code bids.csv}. A reference to a row that has a fault of its own is not reported again. */
final class AuctionTables {
    static final String[] PLANT_COLUMNS = {
        "plant",
        "bidder",
        "technology",
        "installed_mw",
        "grid_mw",
        "max_hours",
        "country",
        "state",
        "control_zone",
        "gaseous_fuel",
        "co2_g_per_kwh"
    };
    /** With the optional ones that say something of the plant itself. */
    static final String[] WRITTEN_PLANT_COLUMNS =
            Stream.concat(Stream.of(PLANT_COLUMNS), Stream.of("load_share")).toArray(String[]::new);

    static final String[] BID_COLUMNS = {"bid", "round", "plant", "nominal_mw", "factor", "price", "term_years", "paid"
    };

    private final Faults faults;
    private final Map<BidderId, String> bidders = new LinkedHashMap<>();
    private final Map<String, BidderId> biddersByName = new HashMap<>();
    private final Map<PlantId, Plant> plants = new LinkedHashMap<>();
    private final Map<PlantId, String> meterColumns = new LinkedHashMap<>();
    private final Map<BidId, List<BidRow>> bids = new LinkedHashMap<>();
    private final Map<String, Integer> plantLines = new HashMap<>();
    private final Set<String> bidIds = new HashSet<>();
    private boolean plantsKnown;
    private boolean bidsKnown;

    private record BidRow(
            int line,
            RoundId round,
            Bid.Member member,
            Money price,
            int termYears,
            boolean paid,
            BidRecordColumns record) {
        BidRow about(Plant plant) {
            return new BidRow(
                    line,
                    round,
                    new Bid.Member(plant, member.nominalMw(), member.factor()),
                    price,
                    termYears,
                    paid,
                    record);
        }
    }

    AuctionTables(Faults faults) {
        this.faults = faults;
    }

    static String country(String text) {
        if (!text.matches("[A-Za-z]{2}")) {
            throw new BadValue(
                    "not-a-country",
                    Faults.quote(text) + " is not a country code.",
                    "Write two letters, such as DE or FR.");
        }
        return text.toUpperCase(Locale.ROOT);
    }

    void readPlants(Records records) {
        plantsKnown = true;
        for (Map.Entry<Plant, String> row :
                records.map(faults, fields -> Map.entry(plant(fields), fields.raw("meter_column")))) {
            Plant plant = row.getKey();
            plants.put(plant.id(), plant);
            meterColumns.put(plant.id(), row.getValue().isEmpty() ? plant.id().value() : row.getValue());
        }
        records.column("plant").forEach(id -> plantLines.putIfAbsent(id, 0));
    }

    /** {@code rounds} is absent where they could not be read. */
    void readBids(Records records, @Nullable Set<RoundId> rounds) {
        bidsKnown = true;
        bidIds.addAll(records.column("bid"));
        records.map(faults, fields -> {
            BidId id = fields.id("bid", BidId::new);
            bidRow(fields, rounds).ifPresent(row -> {
                List<BidRow> pool = bids.computeIfAbsent(id, ignored -> new ArrayList<>());
                checkAgainstPool(fields, row, pool);
                pool.add(row);
            });
            return id;
        });
    }

    /** Gives each small-plant pool the loads that its units have on its last bid date. */
    void apply(UnitTable units, List<CaseRound> rounds) {
        Map<RoundId, LocalDate> dates = new HashMap<>();
        rounds.forEach(entry -> dates.put(entry.round().id(), entry.round().bidDate()));
        Map<PlantId, LocalDate> lastBid = new HashMap<>();
        bids.values().stream()
                .flatMap(List::stream)
                .forEach(row -> lastBid.merge(
                        row.member().plant().id(),
                        dates.getOrDefault(row.round(), LocalDate.MIN),
                        BinaryOperator.maxBy(Comparator.naturalOrder())));
        UnaryOperator<Plant> listed = plant ->
                plant.withUnits(units.installedKw(plant.id(), lastBid.getOrDefault(plant.id(), LocalDate.MIN)));
        plants.replaceAll((id, plant) -> listed.apply(plant));
        bids.values()
                .forEach(rows -> rows.replaceAll(
                        row -> row.about(listed.apply(row.member().plant()))));
    }

    /** The plant that this cell names. */
    Optional<Plant> plantIn(Fields fields, String column) {
        PlantId id = fields.id(column, PlantId::new);
        if (plantsKnown && !plantLines.containsKey(id.value())) {
            fields.fault(
                    column,
                    "unknown-plant",
                    "There is no plant " + Faults.quote(id.value()) + ".",
                    "Add it to plants.csv, or correct the id.");
        }
        return Optional.ofNullable(plants.get(id));
    }

    /** The bid that this cell names. */
    BidId bidIn(Fields fields, String column) {
        BidId id = fields.id(column, BidId::new);
        if (bidsKnown && !bidIds.contains(id.value())) {
            fields.fault(
                    column,
                    "unknown-bid",
                    "There is no bid " + Faults.quote(id.value()) + ".",
                    "Add it to bids.csv, or correct the id.");
        }
        return id;
    }

    Map<PlantId, String> meterColumns() {
        return meterColumns;
    }

    AuctionCase toCase(Market market, List<CaseRound> rounds) {
        List<CaseBid> all = new ArrayList<>();
        bids.forEach((id, rows) -> {
            BidRow first = rows.get(0);
            Map<PlantId, BidRecordColumns> recorded = new LinkedHashMap<>();
            rows.forEach(row -> recorded.put(row.member().plant().id(), row.record()));
            all.add(new CaseBid(
                    new Bid(
                            id,
                            first.round(),
                            rows.stream().map(BidRow::member).toList(),
                            first.price(),
                            first.termYears()),
                    first.paid(),
                    BidRecordColumns.circumstances(recorded)));
        });
        return new AuctionCase(market, rounds, bidders, List.copyOf(plants.values()), all);
    }

    private Plant plant(Fields row) {
        PlantId id = row.id("plant", PlantId::new);
        Integer earlier = plantLines.putIfAbsent(id.value(), row.line());
        if (earlier != null) {
            row.fault(
                    "plant",
                    "repeated-id",
                    "The plant " + Faults.quote(id.value()) + " is already in line " + earlier + ".",
                    "Give each plant one row.");
        }
        return plant(row, id, "");
    }

    private Plant plant(Fields row, PlantId id, String prefix) {
        BidderId bidder = biddersByName.computeIfAbsent(row.text(prefix + "bidder"), AuctionCase::bidderId);
        bidders.putIfAbsent(bidder, row.text(prefix + "bidder"));
        Technology technology = row.code(prefix + "technology", Technology.class);
        if (technology.isEnergyLimited() && !row.has(prefix + "max_hours")) {
            row.fault(
                    prefix + "max_hours",
                    "missing-value",
                    "A plant of the class " + technology.code() + " needs its maximum duration.",
                    "Give it in whole hours.");
        }
        return new Plant(
                id,
                bidder,
                technology,
                row.positive(prefix + "installed_mw"),
                row.notNegative(prefix + "grid_mw"),
                row.has(prefix + "max_hours") ? row.count(prefix + "max_hours") : null,
                row.value(prefix + "country", AuctionTables::country, Plant.GERMANY),
                row.has(prefix + "state") ? row.code(prefix + "state", FederalState.class) : null,
                row.code(prefix + "control_zone", ControlZone.class),
                row.flag(prefix + "gaseous_fuel"),
                row.notNegative(prefix + "co2_g_per_kwh"),
                loadShare(row, prefix + "load_share", technology));
    }

    private static @Nullable BigDecimal loadShare(Fields row, String column, Technology technology) {
        if (!row.has(column)) {
            return null;
        }
        BigDecimal share = row.notNegative(column);
        if (technology != Technology.SMALL_POOL) {
            row.fault(
                    column,
                    "not-a-small-pool",
                    "Only a small-plant pool has a share of loads.",
                    "Leave the cell empty.");
        } else if (share.compareTo(BigDecimal.ONE) > 0) {
            row.fault(
                    column,
                    "out-of-range",
                    Faults.quote(row.raw(column)) + " is above 1.",
                    "Write 1 for a pool of loads alone, and 0.5 for half of it.");
        }
        return share;
    }

    private Optional<BidRow> bidRow(Fields row, @Nullable Set<RoundId> rounds) {
        RoundId round = row.id("round", RoundId::new);
        if (rounds != null && !rounds.contains(round)) {
            row.fault(
                    "round",
                    "unknown-round",
                    "There is no round " + Faults.quote(round.value()) + ".",
                    "Add it to case.yaml, or correct the id.");
        }
        Optional<Plant> plant = plantIn(row, "plant")
                .map(listed -> row.has(BidRecordColumns.OFFERED + "technology")
                        ? plant(row, listed.id(), BidRecordColumns.OFFERED)
                        : listed);
        BidRecordColumns record = BidRecordColumns.read(row, rounds);
        BigDecimal nominalMw = row.positive("nominal_mw");
        BigDecimal factor = row.notNegative("factor");
        Money price = row.money("price");
        int term = row.count("term_years");
        boolean paid = row.flag("paid");
        return plant.filter(ignored -> row.isValid())
                .map(member -> new BidRow(
                        row.line(), round, new Bid.Member(member, nominalMw, factor), price, term, paid, record));
    }

    private static void checkAgainstPool(Fields fields, BidRow row, List<BidRow> pool) {
        if (pool.isEmpty()) {
            return;
        }
        BidRow first = pool.get(0);
        BiConsumer<String, Function<BidRow, Object>> same = (column, value) -> {
            if (!value.apply(row).equals(value.apply(first))) {
                fields.fault(
                        column,
                        "pool-disagrees",
                        "This differs from line " + first.line() + ", which has the same bid.",
                        "A pool's rows share round, price, term and payment; separate bids need their own ids.");
            }
        };
        same.accept("round", BidRow::round);
        same.accept("price", BidRow::price);
        same.accept("term_years", BidRow::termYears);
        same.accept("paid", BidRow::paid);
        PlantId plant = row.member().plant().id();
        if (pool.stream().anyMatch(other -> other.member().plant().id().equals(plant))) {
            fields.fault(
                    "plant",
                    "repeated-id",
                    "The bid names the plant " + Faults.quote(plant.value()) + " twice.",
                    "Remove one row.");
        }
    }
}
