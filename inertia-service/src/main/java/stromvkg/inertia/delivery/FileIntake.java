package stromvkg.inertia.delivery;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.formats.inertia.MonthlyFileName;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.formats.json.Json;
import stromvkg.formats.text.InputFile;
import stromvkg.inertia.offer.OfferView;
import stromvkg.inertia.offer.Offers;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.Anomaly;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.JudgedMonth;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.inertia.QualityCheck;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;

/** Takes a monthly file: refuses it for formal faults, or else stores it with the findings of its check. */
@Component
class FileIntake {
    private final Commands commands;
    private final MonthlyFiles files;
    private final Offers offers;
    private final Blobs blobs;
    private final MarketClock clock;

    FileIntake(Commands commands, MonthlyFiles files, Offers offers, Blobs blobs, MarketClock clock) {
        this.commands = commands;
        this.files = files;
        this.offers = offers;
        this.blobs = blobs;
        this.clock = clock;
    }

    MonthlyFileView take(BidderId bidder, InputFile upload) {
        OperatingFile content = OperatingFile.read(upload, OperatingFile.QUARTER_HOURLY);
        YearMonth month = MonthlyFileName.of(content).month();
        List<OfferView> covering = covering(bidder, content, month);
        Span offered = offeredIn(month, covering);
        Refusal.ifAny(content.incompleteness(offered, Span.ofMonth(month)));
        expect(covering.get(0), month);
        String id = MonthlyFileView.id(content.unit(), month);
        MonthlyFileView file = files.table.get(id);
        String hash = blobs.put(upload.bytes());
        boolean isRepeat =
                !file.isOwed() && file.latest().orElseThrow().sha256().equals(hash);
        if (!isRepeat) {
            Set<InertiaDirection> directions =
                    covering.stream().map(offer -> offer.terms().direction()).collect(Collectors.toSet());
            commands.send(new MonthlyFile.Deliver(id, checked(file, content, hash, offered, directions)));
        }
        return files.table.get(id);
    }

    /** Opens the month's file for each unit of the offer that has none. */
    void expect(OfferView offer, YearMonth month) {
        for (TechnicalUnit unit : offer.terms().members()) {
            String id = MonthlyFileView.id(unit.id(), month);
            if (files.table.find(id).isEmpty()) {
                commands.send(new MonthlyFile.Expect(id, unit, month, offer.bidder(), offer.provider(), offer.zone()));
            }
        }
    }

    private FileVersion checked(
            MonthlyFileView file, OperatingFile content, String hash, Span offered, Set<InertiaDirection> directions) {
        Map<QuarterHour, OperatingPoint> points = content.byQuarterHour();
        List<Anomaly> anomalies = new ArrayList<>();
        QualityCheck.deadline(file.dueOn(), clock.today(), !file.isOwed()).stream()
                .forEach(anomalies::add);
        if (isOlderThanCounted(file, content)) {
            anomalies.add(new Anomaly(Anomaly.Check.OLDER_VERSION, null));
        }
        anomalies.addAll(new QualityCheck(file.technical(), points).plausibility(offered, directions));
        JudgedMonth judged = JudgedMonth.of(file.technical(), file.month(), content.name(), points);
        return new FileVersion(
                file.versions().size() + 1,
                content.name(),
                clock.instant(),
                hash,
                blobs.put(Json.MAPPER.writeValueAsBytes(judged)),
                CheckReport.of(content, anomalies, blobs),
                anomalies.isEmpty() ? FileStatus.ACCEPTED : FileStatus.IN_REVIEW,
                null,
                FileVersion.Available.of(judged));
    }

    private static boolean isOlderThanCounted(MonthlyFileView file, OperatingFile content) {
        return file.counted()
                .flatMap(counted -> MonthlyFileName.parse(counted.name(), file.unit()))
                .filter(counted ->
                        counted.version() > MonthlyFileName.of(content).version())
                .isPresent();
    }

    private List<OfferView> covering(BidderId bidder, OperatingFile content, YearMonth month) {
        List<OfferView> covering = offers.including(bidder, content.unit()).stream()
                .filter(offer -> offer.terms().term().overlaps(DayPeriod.ofMonth(month)))
                .toList();
        if (covering.isEmpty()) {
            throw Refusal.conflict(
                    Finding.of("not-offered", "No offer of yours includes " + content.unit() + " in " + month + ".")
                            .at(content.name())
                            .withRemedy("Check the unit and the month."));
        }
        if (!clock.today().isAfter(month.atEndOfMonth())) {
            throw Refusal.conflict(Finding.of("month-not-over", month + " is not over.")
                    .at(content.name())
                    .withRemedy("Deliver the file from " + month.plusMonths(1).atDay(1) + " to "
                            + InertiaRulebook.fileDueOn(month) + "."));
        }
        return covering;
    }

    /** From the first day of the month that is under offer to the last. */
    private static Span offeredIn(YearMonth month, List<OfferView> covering) {
        List<LocalDate> ends = covering.stream()
                .map(offer -> offer.terms().term())
                .flatMap(term -> Stream.of(term.firstDay(), term.lastDay()))
                .toList();
        return Span.ofDays(Collections.min(ends), Collections.max(ends)).intersection(Span.ofMonth(month));
    }
}
