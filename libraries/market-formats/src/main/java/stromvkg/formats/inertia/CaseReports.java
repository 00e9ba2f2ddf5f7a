package stromvkg.formats.inertia;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.inertia.UnitState;

/**
 * Sorts a case's files by unit and month. Their content says where they belong. Of a month's files the highest version in a
 * name counts; files of the same version may overlap only where they agree.
 */
final class CaseReports {
    private record Part(OperatingFile file, int version, Map<QuarterHour, OperatingPoint> points) {}

    private final List<InertiaOffer> offers;
    private final Map<InertiaUnitId, TechnicalUnit> units = new LinkedHashMap<>();
    private final Map<InertiaUnitId, Map<YearMonth, List<Part>>> parts = new HashMap<>();
    private final Faults faults = new Faults();
    private final List<InertiaCase.UnitMonth> reports = new ArrayList<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();

    CaseReports(List<InertiaOffer> offers, List<OperatingFile> files) {
        this.offers = offers;
        offers.forEach(offer -> offer.members().forEach(unit -> units.put(unit.id(), unit)));
        files.forEach(this::sort);
        units.values()
                .forEach(unit -> offersOf(unit.id())
                        .flatMap(offer -> offer.term().months().stream())
                        .distinct()
                        .sorted()
                        .forEach(month -> merge(unit, month)));
        faults.refuseIfAny();
    }

    List<InertiaCase.UnitMonth> reports() {
        return List.copyOf(reports);
    }

    List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    private void sort(OperatingFile file) {
        Optional<InertiaUnitId> unit = units.containsKey(file.unit())
                ? Optional.of(file.unit())
                : units.keySet().stream()
                        .filter(id -> id.value().equalsIgnoreCase(file.unit().value()))
                        .findFirst();
        Optional<MonthlyFileName> name = MonthlyFileName.parse(file.name(), file.unit());
        if (name.isEmpty()) {
            checkNotNamedAfterAnother(file);
        }
        if (unit.isEmpty()) {
            warn(
                    "unknown-unit",
                    file.name(),
                    "The case has no unit " + Faults.quote(file.unit().value()) + ", so the file is left out.");
            return;
        }
        Map<YearMonth, Map<QuarterHour, OperatingPoint>> byMonth = new TreeMap<>();
        file.byQuarterHour()
                .forEach((quarterHour, point) -> byMonth.computeIfAbsent(quarterHour.month(), month -> new HashMap<>())
                        .put(quarterHour, point));
        if (name.isPresent() && !byMonth.containsKey(name.get().month())) {
            warn(
                    "other-month",
                    file.name(),
                    "The name says " + name.get().month()
                            + ", but the file has no value of that month. Its stamps count.");
        }
        byMonth.forEach((month, points) -> {
            if (offersOf(unit.get()).noneMatch(offer -> offer.term().overlaps(DayPeriod.ofMonth(month)))) {
                warn(
                        "outside-period",
                        file.name(),
                        "The values of " + month + " lie outside the settlement period and are left out.");
            }
            int version = name.filter(each -> each.month().equals(month))
                    .map(MonthlyFileName::version)
                    .orElse(1);
            parts.computeIfAbsent(unit.get(), id -> new HashMap<>())
                    .computeIfAbsent(month, key -> new ArrayList<>())
                    .add(new Part(file, version, points));
        });
    }

    private void checkNotNamedAfterAnother(OperatingFile file) {
        units.keySet().stream()
                .filter(other -> MonthlyFileName.parse(file.name(), other).isPresent())
                .forEach(other -> faults.add(
                        "other-unit",
                        file.name() + ", line 1",
                        "The file is named after " + other + ", but says that it is of "
                                + Faults.quote(file.unit().value()) + ".",
                        "Correct the name or this line."));
    }

    private void merge(TechnicalUnit unit, YearMonth month) {
        List<Part> all = parts.getOrDefault(unit.id(), Map.of()).getOrDefault(month, List.of());
        if (all.isEmpty()) {
            warn(
                    "month-missing",
                    unit.id().value(),
                    "There is no file for " + month + ", so the month counts as not available.");
            return;
        }
        int latest = all.stream().mapToInt(Part::version).max().orElseThrow();
        Map<QuarterHour, OperatingPoint> points = new HashMap<>();
        List<String> sources = new ArrayList<>();
        for (Part part : all) {
            if (part.version() < latest) {
                warn("replaced", part.file().name(), "Version " + latest + " replaces its values of " + month + ".");
            } else {
                addTo(points, part, sources);
                sources.add(MonthlyFileName.lastPart(part.file().name()));
            }
        }
        InertiaCase.UnitMonth report = new InertiaCase.UnitMonth(unit, month, String.join(", ", sources), points);
        reports.add(report);
        warnOfGaps(report);
    }

    private void addTo(Map<QuarterHour, OperatingPoint> points, Part part, List<String> earlierFiles) {
        part.points().entrySet().stream()
                .filter(row -> !row.getValue().equals(points.getOrDefault(row.getKey(), row.getValue())))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder())
                .ifPresent(first -> faults.add(
                        "two-files",
                        part.file().name(),
                        "Its values differ from those in " + String.join(", ", earlierFiles) + ", first at "
                                + first.end() + ".",
                        "Remove one file, or name the later one "
                                + new MonthlyFileName(first.month(), part.file().unit(), part.version() + 1) + "."));
        points.putAll(part.points());
    }

    private void warnOfGaps(InertiaCase.UnitMonth report) {
        offersOf(report.unit().id()).forEach(offer -> {
            List<QuarterHour> gaps = offer.term().span().intersection(Span.ofMonth(report.month())).stream()
                    .filter(each -> report.unit()
                                    .judge(
                                            report.points().getOrDefault(each, OperatingPoint.UNREPORTED),
                                            offer.direction())
                            == UnitState.UNREPORTED)
                    .toList();
            if (!gaps.isEmpty()) {
                warn(
                        "values-missing",
                        report.source(),
                        "Quarter-hours without the values that are needed count as not available: " + gaps.size()
                                + ", the first stamped " + gaps.get(0).end() + ".");
            }
        });
    }

    private Stream<InertiaOffer> offersOf(InertiaUnitId unit) {
        return offers.stream().filter(offer -> offer.includes(unit));
    }

    private void warn(String code, String place, String message) {
        warnings.add(Finding.of(code, message).at(place));
    }
}
