package stromvkg.inertia.delivery;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.document.German;
import stromvkg.inertia.party.Held;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A unit's file of one month, with all its versions.
 *
 * @param dueOn later than the 15th working day where a rejection set a new deadline
 * @param status that of the latest version that was not taken back
 * @param countedVersion the latest that is accepted
 */
record MonthlyFileView(
        InertiaUnitId unit,
        YearMonth month,
        BidderId bidder,
        String provider,
        ControlZone zone,
        TechnicalUnit technical,
        LocalDate dueOn,
        FileStatus status,
        @Nullable Integer countedVersion,
        List<FileVersion> versions)
        implements Held {

    static String id(InertiaUnitId unit, YearMonth month) {
        return unit + "/" + month;
    }

    static MonthlyFileView of(MonthlyFile.Expected event) {
        return new MonthlyFileView(
                event.unit().id(),
                event.month(),
                event.bidder(),
                event.provider(),
                event.zone(),
                event.unit(),
                event.dueOn(),
                FileStatus.AWAITED,
                null,
                List.of());
    }

    MonthlyFileView after(MonthlyFile.Delivered event) {
        Stream<FileVersion> earlier = versions.stream()
                .map(each -> each.status() == FileStatus.IN_REVIEW ? each.now(FileStatus.REPLACED, null) : each);
        return with(dueOn, Stream.concat(earlier, Stream.of(event.version())).toList());
    }

    MonthlyFileView after(MonthlyFile.Decided event) {
        FileStatus next = event.accepted() ? FileStatus.ACCEPTED : FileStatus.REJECTED;
        return with(
                Objects.requireNonNullElse(event.dueOn(), dueOn),
                versions.stream()
                        .map(each -> each.number() == event.version() ? each.now(next, event.reasons()) : each)
                        .toList());
    }

    /** A version that the withdrawn one had replaced is in review again. */
    MonthlyFileView after(MonthlyFile.Withdrawn event) {
        List<FileVersion> all = new ArrayList<>(versions);
        all.set(event.version() - 1, version(event.version()).now(FileStatus.WITHDRAWN, null));
        latestOf(all)
                .filter(latest -> latest.status() == FileStatus.REPLACED)
                .ifPresent(latest -> all.set(latest.number() - 1, latest.now(FileStatus.IN_REVIEW, null)));
        return with(dueOn, List.copyOf(all));
    }

    FileVersion version(int number) {
        if (number < 1 || number > versions.size()) {
            throw Refusal.notFound("version", number);
        }
        return versions.get(number - 1);
    }

    Optional<FileVersion> latest() {
        return latestOf(versions);
    }

    private static Optional<FileVersion> latestOf(List<FileVersion> versions) {
        return versions.stream()
                .filter(each -> each.status() != FileStatus.WITHDRAWN)
                .reduce((earlier, later) -> later);
    }

    Optional<FileVersion> counted() {
        return Optional.ofNullable(countedVersion).map(this::version);
    }

    /** Whether it is the provider's turn. */
    boolean isOwed() {
        return status == FileStatus.AWAITED || status == FileStatus.REJECTED;
    }

    String path() {
        return ApiClient.path("/files/{}/{}", unit, month);
    }

    String inGerman() {
        return "Die Zeitreihe von " + unit + " für " + German.month(month);
    }

    String inEnglish() {
        return "The file of " + unit + " for " + month;
    }

    private MonthlyFileView with(LocalDate due, List<FileVersion> all) {
        Integer counted = all.stream()
                .filter(each -> each.status() == FileStatus.ACCEPTED)
                .map(FileVersion::number)
                .reduce(Math::max)
                .orElse(null);
        return new MonthlyFileView(
                unit,
                month,
                bidder,
                provider,
                zone,
                technical,
                due,
                latestOf(all).map(FileVersion::status).orElse(FileStatus.AWAITED),
                counted,
                all);
    }
}
