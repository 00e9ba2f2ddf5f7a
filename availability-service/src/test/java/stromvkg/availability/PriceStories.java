package stromvkg.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static stromvkg.availability.SmallMarket.NORTH;
import static stromvkg.availability.SmallMarket.csv;
import static stromvkg.availability.Story.OFFICE;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.availability.entsoe.EntsoeSource;
import stromvkg.availability.price.PriceCorrection;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.Upload;
import stromvkg.chassis.client.Reply;
import stromvkg.events.availability.PricesWithdrawn;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.ControlZone;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** Prices as they really arrive, on 2 December 2032 with November determined. Each story has days of its own. */
abstract class PriceStories {
    private static final String PRICES = OFFICE + "/day-ahead-prices";
    private static final String GAS = OFFICE + "/quotes/gas";
    private static final Map<String, String> WHY = Map.of("reason", "The wrong file.");

    private final ServiceUnderTest service;
    private final EntsoeMock entsoe;
    private final Story story;

    PriceStories(ServiceUnderTest service, EntsoeMock entsoe) {
        this.service = service;
        this.entsoe = entsoe;
        story = new Story(service);
    }

    @Test
    void hourlyMeansNeverReplaceQuarterHours() {
        LocalDate day = quoted("2033-01-10");
        Span span = Span.ofDay(day);
        Series flat = Series.constant(span, BigDecimal.valueOf(100));
        upload(
                PRICES,
                csv("eur_per_mwh", flat.overlaidWith(Series.constant(Span.of(span.start(), 1), new BigDecimal(700)))));
        Series means = flat.overlaidWith(Series.constant(Span.of(span.start(), 4), new BigDecimal(250)));

        Upload hourly = upload(PRICES, csv("eur_per_mwh", means.where(start -> start.index() % 4 == 0)));
        Upload repeated = upload(PRICES, csv("eur_per_mwh", means));

        assertThat(codes(hourly)).containsExactly("means-left-out", "hourly-means");
        assertThat(codes(repeated)).containsExactly("means-left-out");
        assertThat(hourly.changed() + repeated.changed()).isZero();
        assertThat(feed(day).at("/0/version").asInt()).isEqualTo(1);
        assertThat(feed(day).at("/0/quarterHours/0/highPrice").asBoolean()).isTrue();
    }

    @Test
    void anImplausibleValueWaitsForAnyTsoAndARealExtremeDoesNot() {
        LocalDate day = quoted("2033-02-10");
        Span first = Span.of(Span.ofDay(day).start(), 1);
        assertThat(upload(PRICES, csv("eur_per_mwh", Span.ofDay(day), -500)).status())
                .isEqualTo(UploadStatus.ACCEPTED);

        Upload slip = upload(PRICES, csv("eur_per_mwh", first, 1_200_000));
        Upload negative = upload(GAS, gas(day.minusDays(1), -400));
        Upload tenfold = upload(GAS, gas(day.minusDays(1), 320));

        assertThat(List.of(slip, negative, tenfold)).allMatch(upload -> upload.status() == UploadStatus.WAITING);
        assertThat(feed(day).at("/0/version").asInt()).isEqualTo(1);
        review(negative, false);
        takeBack(tenfold);
        assertThat(feed(day).at("/0/activationPrice").asString()).isEqualTo("331.19");
        review(slip, true);
        assertThat(feed(day).at("/0/quarterHours/0/eurPerMwh").asDecimal()).isEqualByComparingTo("1200000");
        assertThat(upload(PRICES, csv("eur_per_mwh", first, 1_200_000)).status())
                .as("a value that has passed its review")
                .isEqualTo(UploadStatus.ACCEPTED);
    }

    @Test
    void aCorrectionShowsOldAndNewAndIsToldAlsoWhenNoHighPriceIsLeft() {
        LocalDate day = LocalDate.of(2032, 11, 10);
        Span peak = Span.of(QuarterHour.of("2032-11-10T18:00+01:00"), 4);
        byte[] file = csv("eur_per_mwh", peak, 120);

        JsonNode preview =
                story.amprion().post(PRICES + "?preview=true", file).json().at("/outcome/prices");
        assertThat(preview.path("lost").asInt()).isEqualTo(4);
        assertThat(preview.at("/replaced/0/oldPrice").asInt()).isEqualTo(400);
        assertThat(preview.at("/replaced/0/newPrice").asInt()).isEqualTo(120);
        assertThat(preview.at("/months/0").asString()).isEqualTo("2032-11");
        assertThat(story.month("2032-11", "G").shortfallRmw()).isEqualByComparingTo("30");

        Upload upload = upload(PRICES, file);

        PriceCorrection correction = latestCorrection(day);
        assertThat(correction.lost()).containsExactlyElementsOf(peak);
        assertThat(correction.quarterHours()).hasSize(4);
        assertThat(story.told(Party.of(NORTH)))
                .containsOnlyOnce(
                        "The prices published for 2032-11-10 have changed. No high-price quarter-hour is left (4 lost)."
                                + " Availability is recomputed for 2032-11.");
        assertThat(story.month("2032-11", "G").shortfallRmw()).isEqualByComparingTo("0");

        takeBack(upload);

        assertThat(latestCorrection(day).gained()).containsExactlyElementsOf(peak);
        assertThat(story.month("2032-11", "G").shortfallRmw()).isEqualByComparingTo("30");
    }

    @Test
    void takingBackTheOnlyPricesWithdrawsTheDayUntilItHasNewOnes() {
        LocalDate day = quoted("2033-03-10");
        byte[] file = csv("eur_per_mwh", Span.ofDay(day), 400);
        Upload upload = upload(PRICES, file);
        assertThat(story.tennet().get(OFFICE + "/uploads/{}/file", upload.id()).text())
                .isEqualTo(new String(file, StandardCharsets.UTF_8));

        takeBack(upload);

        assertThat(service.published(PricesWithdrawn.class)).containsOnlyOnce(new PricesWithdrawn(day, 1));
        assertThat(feed(day).at("/0/quarterHours")).isEmpty();
        assertThat(story.told(Party.of(NORTH))).anyMatch(text -> text.contains(day + " are withdrawn"));

        upload(PRICES, csv("eur_per_mwh", Span.ofDay(day), 90));

        assertThat(feed(day).at("/0/version").asInt()).isEqualTo(2);
        assertThat(latestCorrection(day).kind()).isEqualTo(PriceCorrection.Kind.PUBLISHED_AGAIN);
    }

    @Test
    void aQuoteThatIsTakenBackGivesWayToTheOneBeforeOrWithdrawsItsDay() {
        LocalDate day = LocalDate.of(2033, 4, 14);
        upload(
                OFFICE + "/quotes/co2",
                SmallMarket.quotes("trading_day,eur_per_t", day.minusDays(2), day.minusDays(2), 65));
        Upload first = upload(GAS, gas(day.minusDays(1), 32));
        upload(PRICES, csv("eur_per_mwh", Span.ofDay(day), 340));
        Upload second = upload(GAS, gas(day.minusDays(1), 40));
        Upload copy = upload(GAS, gas(day.minusDays(1), 40));
        assertThat(latestCorrection(day).lost()).hasSize(96);

        takeBack(second);
        assertThat(feed(day).at("/0/activationPrice").asString()).isEqualTo("355.14");
        takeBack(copy);
        assertThat(feed(day).at("/0/activationPrice").asString()).isEqualTo("331.19");
        takeBack(first);
        assertThat(feed(day)).isEmpty();
        assertThat(service.published(PricesWithdrawn.class)).contains(new PricesWithdrawn(day, 3));

        upload(GAS, gas(day.minusDays(1), 32));
        assertThat(feed(day).at("/0/version").asInt()).isEqualTo(4);
    }

    @Test
    void entsoeFillsOldGapsAndPutsRevisionsBeforeTheTsos() throws InterruptedException {
        EntsoeSource source = service.bean(EntsoeSource.class);
        LocalDate gap = LocalDate.of(2031, 9, 30);
        LocalDate recent = LocalDate.of(2032, 11, 29);
        LocalDate old = LocalDate.of(2032, 3, 3);
        upload(PRICES, csv("eur_per_mwh", Span.of(Span.ofDay(gap).start(), 2), 100));
        double failures = failures();
        entsoe.noDataStatus = 400;
        entsoe.exaaOnly.add(LocalDate.of(2032, 12, 3));
        assertThat(source.poll()).isEmpty();

        entsoe.published.addAll(List.of(gap, recent));
        assertThat(source.poll()).containsExactly(gap);
        assertThat(stored(gap).count()).isEqualTo(96);

        entsoe.prices.putAll(Map.of(recent, 101, old, 102));
        assertThat(source.poll()).containsExactly(recent);
        Upload revision = waiting("entsoe-2032-11");
        assertThat(revision.doubts()).extracting(Finding::code).containsExactly("revised");
        assertThat(story.told(Party.of(ControlZone.TENNET))).anyMatch(text -> text.contains(revision.fileName()));
        assertThat(feed(recent).at("/0/quarterHours/0/eurPerMwh").asInt()).isEqualTo(100);
        review(revision, true);
        assertThat(feed(recent).at("/0/quarterHours/0/eurPerMwh").asInt()).isEqualTo(101);
        takeBack(revision);

        entsoe.published.add(old);
        List<LocalDate> inTurn = new ArrayList<>();
        for (int month = 0; month < 16; month++) {
            inTurn.addAll(source.poll());
        }
        assertThat(inTurn).as("what was taken back does not return").containsExactly(old);
        review(waiting("entsoe-2032-03"), false);
        assertThat(failures())
                .as("no matching data, and EXAA's auction alone, are no failures")
                .isEqualTo(failures);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "omitted-points.xml | 2026-01-14 | 2026-01-14T16:00:00Z 400 400 400 90",
                "omitted-tail.xml   | 2026-01-14 | 2026-01-14T16:00:00Z 80 512.5 512.5 512.5",
                "exaa-first.xml     | 2026-01-14 | 2026-01-14T16:00:00Z 700 700 700 700",
                "repeated-hour.csv  | 2025-10-26 | 2025-10-25T23:45:00Z 1234.56 -0.01 3 4 5 6 7 8 9 10",
                "late-prices.json   | 2026-01-14 | 2026-01-14T16:00:00Z 0.3 - 88.1",
                "utc-in-name.csv    | 2026-01-14 | 2026-01-14T16:00:00Z 410.5 95",
                "exaa-only.xml      | 2026-01-14 | sequence 2",
                "two-prices.csv     | 2026-01-14 | 17:15",
                "other-zone.csv     | 2026-01-14 | DK2"
            })
    void aReferenceInputGivesItsResult(String name, LocalDate day, String result) throws IOException {
        Reply reply = story.amprion().post(PRICES, shared("inputs/" + name));
        Series stored = stored(day);
        if (!reply.isSuccess()) {
            assertThat(reply.text()).contains(result);
            assertThat(stored.isEmpty()).isTrue();
            return;
        }
        takeBack(reply.as(Upload.class));
        assertThat(stored.span().stream()
                        .map(start -> stored.at(start).map(Decimals::plain).orElse("-"))
                        .collect(Collectors.joining(" ", stored.span().start() + " ", "")))
                .isEqualTo(result);
    }

    @Test
    void theRealYearKeepsItsHighPriceQuarterHoursUnderAnHourlyFile() throws IOException {
        List<Upload> uploads = new ArrayList<>(List.of(
                upload(GAS, shared("cases/real-2024/gas.csv")),
                upload(OFFICE + "/quotes/co2", shared("cases/real-2024/co2.csv")),
                upload(PRICES, shared("data/prices/energy-charts/de-lu-2024.json")),
                upload(PRICES, shared("data/prices/energy-charts/de-lu-2025.json"))));
        uploads.add(upload(PRICES, shared("data/prices/smard/Gro_handelspreise_202501010000_202603010000_Stunde.csv")));
        JsonNode year = service.anonymous()
                .get("/api/v1/public/prices?from=2024-11-01&to=2025-10-31")
                .json();
        uploads.forEach(this::takeBack);

        assertThat(uploads).allMatch(upload -> upload.status() == UploadStatus.ACCEPTED);
        assertThat(codes(uploads.get(4))).contains("means-left-out");
        assertThat(year.findValues("highPrice").stream()
                        .filter(JsonNode::asBoolean)
                        .count())
                .isEqualTo(173);
    }

    private static byte[] shared(String name) throws IOException {
        Path file = Path.of(System.getProperty("stromvkg.shared", "absent"), name);
        assumeTrue(Files.exists(file), "the reference files are not here");
        return Files.readAllBytes(file);
    }

    private LocalDate quoted(String text) {
        LocalDate day = LocalDate.parse(text);
        upload(GAS, SmallMarket.quotes("gas_day,eur_per_mwh", day.minusDays(2), day.minusDays(1), 32));
        upload(
                OFFICE + "/quotes/co2",
                SmallMarket.quotes("trading_day,eur_per_t", day.minusDays(5), day.minusDays(2), 65));
        return day;
    }

    private static byte[] gas(LocalDate day, int quote) {
        return SmallMarket.quotes("gas_day,eur_per_mwh", day, day, quote);
    }

    private Upload upload(String path, byte[] file) {
        return story.amprion().post(path, file).as(Upload.class);
    }

    private void review(Upload upload, boolean accepted) {
        story.tennet()
                .post(
                        OFFICE + "/uploads/" + upload.id() + "/review",
                        Map.of("accepted", accepted, "reason", "Checked."))
                .ok();
    }

    private void takeBack(Upload upload) {
        story.tennet()
                .post(OFFICE + "/uploads/" + upload.id() + "/withdrawal", WHY)
                .ok();
    }

    private Upload waiting(String name) {
        return story.tennet()
                .get(OFFICE + "/uploads?status=waiting&q={}", name)
                .asPage(Upload.class)
                .items()
                .get(0);
    }

    private JsonNode feed(LocalDate day) {
        return service.anonymous()
                .get("/api/v1/public/prices?from={}&to={}", day, day)
                .json();
    }

    private Series stored(LocalDate day) {
        return service.bean(SeriesStore.class)
                .read(SeriesKind.DAY_AHEAD, SeriesStore.MARKET, YearMonth.from(day))
                .slice(Span.ofDay(day));
    }

    private PriceCorrection latestCorrection(LocalDate day) {
        return service.anonymous()
                .get("/api/v1/public/price-corrections?from={}&to={}", day, day)
                .asPage(PriceCorrection.class)
                .items()
                .get(0);
    }

    private double failures() {
        return service.bean(MeterRegistry.class)
                .counter("stromvkg.availability.entsoe.failures")
                .count();
    }

    private static List<String> codes(Upload upload) {
        return upload.warnings().stream().map(Finding::code).toList();
    }
}
