package stromvkg.formats.inertia;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import stromvkg.formats.cases.YamlValue;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.FixedPrice;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaProduct;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.ShortPeriod;
import stromvkg.rules.inertia.TechnicalUnit;

/** {@code case.yaml} of an inertia case. What it says holds only if reading it added no fault. */
final class InertiaCaseYaml {
    private static final int STAND_IN_YEAR = 2001;

    private final Faults faults;
    private final int year;
    private final ShortPeriod shortPeriod;
    private final Map<InertiaProduct, Optional<FixedPrice>> prices;
    /** Empty for a unit with a fault. */
    private final Map<InertiaUnitId, Optional<TechnicalUnit>> units = new HashMap<>();

    private final List<InertiaOffer> offers = new ArrayList<>();
    private final boolean yearIsKnown;

    InertiaCaseYaml(InputFile file, Faults faults) {
        this.faults = faults;
        YamlValue.Entries root = YamlValue.read(file, faults)
                .entries("year", "prices", "units", "groups", "shortPeriod", "name", "description");
        Optional<Integer> stated = root.required("year").flatMap(value -> value.as(InertiaCaseYaml::parseYear));
        yearIsKnown = stated.isPresent();
        year = stated.orElse(STAND_IN_YEAR);
        shortPeriod = root.optional("shortPeriod")
                .flatMap(value -> code(value, ShortPeriod.class))
                .orElseGet(ShortPeriod::byDefault);
        prices = root.required("prices")
                .map(value ->
                        value.map(text -> Codes.parse(InertiaProduct.class, text), each -> Optional.of(price(each))))
                .orElse(Map.of());
        root.required("units").map(YamlValue::list).orElse(List.of()).forEach(this::addUnit);
        root.optional("groups").map(YamlValue::list).orElse(List.of()).forEach(this::addGroup);
        if (faults.count() == 0) {
            checkAllAreOffered(root);
        }
    }

    int year() {
        return year;
    }

    List<InertiaOffer> offers() {
        return List.copyOf(offers);
    }

    private void addUnit(YamlValue value) {
        YamlValue.Entries entry = value.entries(
                "id",
                "kind",
                "product",
                "direction",
                "inertiaMws",
                "maxMw",
                "minMw",
                "reservedMw",
                "firstDay",
                "lastDay",
                "name");
        Optional<InertiaUnitId> id = entry.required("id").flatMap(each -> each.as(InertiaUnitId::new));
        Optional<TechnicalUnit> unit = unit(entry, id);
        Optional<TechnicalUnit> earlier = id.flatMap(each -> units.computeIfAbsent(each, key -> unit));
        if (earlier.isPresent() && unit.isPresent() && !earlier.equals(unit)) {
            value.fault(
                    "repeated-id",
                    "Two different units have the id " + id.orElseThrow() + ".",
                    "Give each its own; to offer one unit twice, repeat its technical data.");
        } else if (entry.optional("product").isPresent()
                || entry.optional("direction").isPresent()) {
            addOffer(entry, id, unit.map(List::of), unit.map(TechnicalUnit::inertiaMws));
        }
    }

    private Optional<TechnicalUnit> unit(YamlValue.Entries entry, Optional<InertiaUnitId> id) {
        int before = faults.count();
        Optional<TechnicalUnit.Kind> kind =
                entry.required("kind").flatMap(each -> code(each, TechnicalUnit.Kind.class));
        Optional<BigDecimal> inertia = entry.required("inertiaMws").flatMap(InertiaCaseYaml::number);
        BigDecimal max =
                entry.optional("maxMw").flatMap(InertiaCaseYaml::number).orElse(null);
        BigDecimal min =
                entry.optional("minMw").flatMap(InertiaCaseYaml::number).orElse(null);
        BigDecimal reserved =
                entry.optional("reservedMw").flatMap(InertiaCaseYaml::number).orElse(null);
        if (id.isEmpty() || kind.isEmpty() || inertia.isEmpty() || faults.count() > before) {
            return Optional.empty();
        }
        TechnicalUnit unit = new TechnicalUnit(id.get(), kind.get(), inertia.get(), max, min, reserved);
        return isSound(entry, unit.defects()) ? Optional.of(unit) : Optional.empty();
    }

    private void addGroup(YamlValue value) {
        YamlValue.Entries entry =
                value.entries("id", "members", "product", "direction", "inertiaMws", "firstDay", "lastDay", "name");
        Optional<InertiaUnitId> id = entry.required("id").flatMap(each -> each.as(InertiaUnitId::new));
        Optional<List<TechnicalUnit>> members = entry.required("members").flatMap(this::members);
        boolean taken = id.filter(units::containsKey).isPresent()
                || offers.stream()
                        .anyMatch(offer ->
                                id.equals(Optional.of(offer.unit())) && !members.equals(Optional.of(offer.members())));
        if (taken) {
            value.fault(
                    "repeated-id",
                    "A unit or another group has the id " + id.orElseThrow() + ".",
                    "Give the group its own.");
        }
        addOffer(entry, id, members, entry.required("inertiaMws").flatMap(InertiaCaseYaml::number));
    }

    private Optional<List<TechnicalUnit>> members(YamlValue value) {
        List<Optional<TechnicalUnit>> listed = value.list().stream()
                .map(member -> member.as(this::declared).flatMap(unit -> unit))
                .toList();
        if (listed.contains(Optional.<TechnicalUnit>empty())) {
            return Optional.empty();
        }
        if (listed.size() < 2 || Set.copyOf(listed).size() < listed.size()) {
            value.fault("invalid-group", "A group has two or more different units.", "List each of them once.");
            return Optional.empty();
        }
        return Optional.of(listed.stream().flatMap(Optional::stream).toList());
    }

    private Optional<TechnicalUnit> declared(String id) {
        Optional<TechnicalUnit> unit = units.get(new InertiaUnitId(id));
        return Optional.ofNullable(unit)
                .orElseThrow(() -> new BadValue(
                        "unknown-unit", "There is no unit " + Faults.quote(id) + ".", "Add it to the units."));
    }

    private void addOffer(
            YamlValue.Entries entry,
            Optional<InertiaUnitId> id,
            Optional<List<TechnicalUnit>> members,
            Optional<BigDecimal> inertia) {
        Optional<InertiaProduct> product = entry.required("product").flatMap(each -> each.as(this::pricedProduct));
        Optional<InertiaDirection> direction =
                entry.required("direction").flatMap(each -> code(each, InertiaDirection.class));
        Optional<FixedPrice> price = product.flatMap(each -> prices.getOrDefault(each, Optional.empty()));
        Optional<DayPeriod> term = term(entry);
        if (Stream.of(id, members, inertia, direction, price, term).allMatch(Optional::isPresent)) {
            InertiaOffer offer = new InertiaOffer(
                    id.orElseThrow(),
                    members.orElseThrow(),
                    product.orElseThrow(),
                    direction.orElseThrow(),
                    inertia.orElseThrow(),
                    term.orElseThrow(),
                    price.orElseThrow(),
                    shortPeriod);
            if (isSound(entry, offer.defects(offers))) {
                offers.add(offer);
            }
        }
    }

    private InertiaProduct pricedProduct(String text) {
        InertiaProduct product = Codes.parse(InertiaProduct.class, text);
        if (!prices.containsKey(product)) {
            throw new BadValue(
                    "no-price",
                    "The case has no price for the " + product.code() + " product.",
                    "Add its base and variable to the prices.");
        }
        return product;
    }

    /** The part of the term that lies in the year. */
    private Optional<DayPeriod> term(YamlValue.Entries entry) {
        DayPeriod whole = DayPeriod.ofYear(year);
        LocalDate first = entry.optional("firstDay").flatMap(YamlValue::date).orElse(whole.firstDay());
        LocalDate last = entry.optional("lastDay").flatMap(YamlValue::date).orElse(whole.lastDay());
        Optional<DayPeriod> term = last.isBefore(first) ? Optional.empty() : new DayPeriod(first, last).within(whole);
        if (term.isEmpty() && yearIsKnown) {
            entry.mapping()
                    .fault("term-outside-year", "The term has no day in " + year + ".", "Correct firstDay or lastDay.");
        }
        return term;
    }

    private void checkAllAreOffered(YamlValue.Entries root) {
        YamlValue list = root.values().getOrDefault("units", root.mapping());
        if (units.isEmpty()) {
            list.fault("no-units", "The case has no unit.", "Add one.");
        }
        units.keySet().stream()
                .filter(id -> offers.stream().noneMatch(offer -> offer.includes(id)))
                .forEach(id -> list.fault(
                        "not-offered", id + " has no product and direction, and is in no group.", "Add them."));
    }

    /** Records each defect at the entry that it names. */
    private boolean isSound(YamlValue.Entries entry, List<Finding> defects) {
        defects.forEach(defect -> faults.add(defect.at(entry.optional(String.valueOf(defect.place()))
                .orElse(entry.mapping())
                .place())));
        return defects.isEmpty();
    }

    private static Optional<FixedPrice> price(YamlValue value) {
        YamlValue.Entries entry = value.entries("base", "variable");
        Optional<BigDecimal> base = entry.required("base").flatMap(InertiaCaseYaml::amount);
        Optional<BigDecimal> variable = entry.required("variable").flatMap(InertiaCaseYaml::amount);
        return base.flatMap(first -> variable.map(second -> new FixedPrice(first, second)));
    }

    private static Optional<BigDecimal> amount(YamlValue value) {
        return value.number(number -> {
            if (number.signum() < 0) {
                throw new BadValue("out-of-range", "The price is negative.", "Give it in euros per MWs and year.");
            }
            return number;
        });
    }

    /** Without trailing zeros, so that 50 and 50.0 are the same unit's. */
    private static Optional<BigDecimal> number(YamlValue value) {
        return value.number(number -> new BigDecimal(Decimals.plain(number)));
    }

    private static <E extends Coded> Optional<E> code(YamlValue value, Class<E> type) {
        return value.as(text -> Codes.parse(type, text));
    }

    private static int parseYear(String text) {
        if (!text.matches("20\\d\\d") || text.equals("2000")) {
            throw new BadValue(
                    "not-a-year", Faults.quote(text) + " is not a year from 2001 to 2099.", "Write it like 2027.");
        }
        return Integer.parseInt(text);
    }
}
