package stromvkg.formats.inertia;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import stromvkg.formats.cases.CaseFolder;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaResult;
import stromvkg.rules.inertia.JudgedMonth;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.inertia.PeriodAvailability;
import stromvkg.rules.inertia.TechnicalUnit;

/**
 * A year of Momentanreserve, as a folder describes it.
 *
 * @param offers each with a term inside the year
 * @param reports at most one for each unit and month
 */
public record InertiaCase(int year, List<InertiaOffer> offers, List<UnitMonth> reports, List<Finding> warnings) {

    /** What the files say of a unit in one month, which may be less than all of it. */
    public record UnitMonth(
            TechnicalUnit unit, YearMonth month, String source, Map<QuarterHour, OperatingPoint> points) {
        JudgedMonth judged() {
            return JudgedMonth.of(unit, month, source, points);
        }
    }

    /** Reads a case, or refuses it with all its faults. */
    public static InertiaCase read(Path path) {
        CaseFolder folder = new CaseFolder(path);
        Faults faults = new Faults();
        InertiaCaseYaml description = new InertiaCaseYaml(folder.description(), faults);
        List<OperatingFile> files = folder.files("reports").stream()
                .flatMap(report -> faults.attempt(() -> InputFile.of(report).unpacked()).orElse(List.of()).stream())
                .flatMap(file -> faults.attempt(() -> OperatingFile.read(file, OperatingFile.QUARTER_HOURLY)).stream())
                .toList();
        faults.refuseIfAny();
        CaseReports reports = new CaseReports(description.offers(), files);
        return new InertiaCase(description.year(), description.offers(), reports.reports(), reports.warnings());
    }

    /** In the order of the offers. */
    public List<InertiaResult> settle() {
        List<JudgedMonth> judged =
                reports.stream().map(InertiaCase.UnitMonth::judged).toList();
        return offers.stream()
                .map(offer -> InertiaResult.of(offer, PeriodAvailability.of(offer, offer.term(), judged)))
                .toList();
    }
}
