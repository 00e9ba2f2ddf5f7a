package stromvkg.formats.curtailment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.cases.CaseFolder;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.SeriesFolder;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.UnitMonth;
import stromvkg.rules.curtailment.UnitTerms;

/** Reads a curtailment case's folder. It is refused with all its faults, each with its place and remedy. */
public final class CurtailmentCaseReader {
    private final CaseFolder folder;
    private final Path root;
    private final CurtailmentYaml yaml;
    private final Span month;
    private final Faults faults;
    private final List<Finding> warnings = new ArrayList<>();

    private CurtailmentCaseReader(CaseFolder folder, Path root, CurtailmentYaml yaml, Faults faults) {
        this.folder = folder;
        this.root = root;
        this.yaml = yaml;
        this.faults = faults;
        month = Span.ofMonth(yaml.month());
    }

    public static CurtailmentCase read(Path path) {
        CaseFolder folder = new CaseFolder(path);
        Faults faults = new Faults();
        Optional<CurtailmentYaml> yaml = CurtailmentYaml.read(folder.description(), faults);
        if (yaml.isEmpty()) {
            faults.refuseIfAny();
        }
        return new CurtailmentCaseReader(folder, folderOf(path), yaml.orElseThrow(), faults).whole();
    }

    /** The case's folder, also where its {@code case.yaml} was named. */
    public static Path folderOf(Path path) {
        return Files.isDirectory(path) ? path : path.resolveSibling("");
    }

    private CurtailmentCase whole() {
        Map<ReliefRegion, Series> volumes = volumes();
        List<ReliefUnitId> units = yaml.units().stream().map(UnitTerms::unit).toList();
        Map<ReliefUnitId, Series> potentials = notNegative("potentials", power("potentials", units));
        Map<ReliefUnitId, Series> meters = power("meters", units);
        UnitMonth.Prices prices = new UnitMonth.Prices(yaml.month(), yaml.limits(), dayAhead(), idAep());
        faults.refuseIfAny();

        yaml.units().stream()
                .map(unit -> unit.region().tenderedAs())
                .distinct()
                .forEach(region ->
                        warnOfGaps("volumes", "Region " + region, volumes.get(region), "Nothing is allocated there."));
        units.forEach(unit ->
                warnOfGaps("potentials", "Unit " + unit, potentials.get(unit), "Nothing is allocated to it there."));
        return new CurtailmentCase(prices, yaml.units(), volumes, potentials, meters, List.copyOf(warnings));
    }

    /** The volume that H1 and T6 share is named T6. */
    private Map<ReliefRegion, Series> volumes() {
        Map<ReliefRegion, Series> given = notNegative("volumes", power("volumes", List.of(ReliefRegion.values())));
        Map<ReliefRegion, Series> volumes = new EnumMap<>(ReliefRegion.class);
        given.forEach((region, series) -> {
            ReliefRegion tendered = region.tenderedAs();
            boolean outranked = tendered != region && given.containsKey(tendered);
            if (!outranked) {
                volumes.put(tendered, series);
            }
            if (tendered != region) {
                warnings.add(Concept.finding(
                                "merged-region",
                                "merged-regions",
                                region + " and " + tendered + " have one volume, so the series " + region
                                        + (outranked ? " is not used." : " is taken for both."))
                        .at(place("volumes"))
                        .withRemedy("Give their whole volume as " + tendered + "."));
            }
        });
        return volumes;
    }

    /** The folder's series in the month, by the units or regions that have one. */
    private <K> Map<K, Series> power(String name, List<K> subjects) {
        Map<K, Series> found = new LinkedHashMap<>();
        List<Path> files = required(name);
        Set<String> names = subjects.stream().map(String::valueOf).collect(Collectors.toSet());
        faults.attempt(() -> SeriesFolder.power(files, names)).ifPresent(read -> {
            read.warnings().stream().map(CurtailmentCaseReader::reworded).forEach(warnings::add);
            subjects.forEach(subject -> read.of(String.valueOf(subject))
                    .map(series -> series.slice(month))
                    .filter(series -> !series.isEmpty())
                    .ifPresent(series -> found.put(subject, series)));
            if (found.isEmpty() && !files.isEmpty() && !subjects.isEmpty()) {
                faults.add(
                        "no-values",
                        place(name),
                        "No file has a value in " + yaml.month() + " for any of "
                                + Faults.quote(
                                        subjects.stream().map(String::valueOf).collect(Collectors.joining(", "))) + ".",
                        "Check the month in case.yaml, and name each column like \"" + subjects.get(0) + " [MW]\".");
            }
        });
        return found;
    }

    private <K> Map<K, Series> notNegative(String name, Map<K, Series> series) {
        series.forEach((subject, values) -> Energy.first(values, value -> value.signum() < 0)
                .ifPresent(first -> faults.add(
                        "out-of-range",
                        fileWith(name, String.valueOf(subject), first) + ", column " + subject + ", row "
                                + first.local(),
                        "The value is negative.",
                        "Give " + name + " as 0 or more; only meters/ has consumption negative.")));
        return series;
    }

    private String fileWith(String name, String subject, QuarterHour quarterHour) {
        return folder.files(name).stream()
                .filter(file -> SeriesFolder.power(List.of(file), Set.of(subject))
                        .of(subject)
                        .filter(series -> series.has(quarterHour))
                        .isPresent())
                .findFirst()
                .map(Path::toString)
                .orElse(place(name));
    }

    private Series dayAhead() {
        List<Path> files = required("prices");
        return faults.attempt(() -> PriceReader.read(InputFile.all(files), SeriesOptions.NONE, month::contains))
                .map(this::inMonth)
                .orElse(Series.EMPTY);
    }

    private Series idAep() {
        Series all = Series.EMPTY;
        for (Path file : folder.files("id-aep")) {
            Series earlier = all;
            Series more = faults.attempt(() -> TariffReader.idAep(InputFile.of(file)))
                    .map(this::inMonth)
                    .orElse(Series.EMPTY);
            month.stream()
                    .filter(quarterHour -> earlier.has(quarterHour)
                            && more.has(quarterHour)
                            && !earlier.at(quarterHour).equals(more.at(quarterHour)))
                    .findFirst()
                    .ifPresent(first -> faults.add(
                            "conflicting-values",
                            file.toString(),
                            "Another file of the folder has another value for " + first.local() + ".",
                            "Remove the one that is out of date."));
            all = all.overlaidWith(more);
        }
        return all;
    }

    /** A gap that matters is a fault of the unit that needs the price, and is named there. */
    private Series inMonth(Imported read) {
        read.warnings().stream()
                .filter(warning -> !warning.code().equals("missing-values"))
                .forEach(warnings::add);
        return read.series().slice(month);
    }

    private void warnOfGaps(String name, String subject, @Nullable Series series, String consequence) {
        List<QuarterHour> missing = month.stream()
                .filter(quarterHour -> series == null || !series.has(quarterHour))
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(Finding.of(
                            "missing-values",
                            subject + " has no value for " + Energy.describe(missing) + ". " + consequence)
                    .at(place(name))
                    .withRemedy(
                            series == null
                                    ? "Name its column, or its file, after it."
                                    : "Write 0 where that is meant."));
        }
    }

    private List<Path> required(String name) {
        List<Path> files = folder.files(name);
        if (files.isEmpty()) {
            faults.add(
                    "no-such-file",
                    place(name),
                    "The case has no file in this folder.",
                    "Add one that covers " + yaml.month() + ".");
        }
        return files;
    }

    private String place(String name) {
        return root.resolve(name).toString();
    }

    private static Finding reworded(Finding warning) {
        return warning.code().equals("unused-file")
                ? new Finding(
                        warning.code(),
                        "The file is not used: neither its name nor a column's is that of a unit or region.",
                        null,
                        warning.place(),
                        "Name the column or the file after it.")
                : warning;
    }
}
