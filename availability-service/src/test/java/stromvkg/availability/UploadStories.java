package stromvkg.availability;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.availability.SmallMarket.JANUARY_PEAK;
import static stromvkg.availability.SmallMarket.csv;
import static stromvkg.availability.Story.OFFICE;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import stromvkg.availability.series.Outcome;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesRecorded;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.Upload;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.events.notice.Party;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.testkit.ServiceUnderTest;

/** The life of uploads, once January 2032 is determined. Each story has a plant of 400 MW that owes 320 MW in its peak. */
abstract class UploadStories {
    private static final BidderId EAST = new BidderId("east");
    private static final YearMonth JANUARY = YearMonth.of(2032, 1);
    private static final String METER = "/api/v1/meter-data";
    private static final Map<String, String> WHY = Map.of("reason", "The wrong file.");

    private final ServiceUnderTest service;
    private final Story story;

    UploadStories(ServiceUnderTest service) {
        this.service = service;
        this.story = new Story(service);
    }

    @Test
    void anyOrderAndRepetitionOfMessagesGivesTheSameIndicator() {
        Random random = new Random(13);
        for (int run = 0; run < 6; run++) {
            String out = "1000000000" + run;
            String in = "2000000000" + run;
            String meter = "DE" + "0".repeat(30) + run;
            award("order" + run, out, in, meter);
            List<byte[]> messages = new ArrayList<>(List.of(
                    message(out, 2, 1, "Z18:100"),
                    message(out, 2, 2, "220:250"),
                    message(out, 2, 3, "220:300"),
                    message(out, 2, 4, "Z18:390"),
                    message(in, 1, 1, "220:80"),
                    message(in, 1, 2, "67:20"),
                    message(meter, 2, 5, "220:301")));
            random.ints(3, 0, messages.size()).forEach(again -> messages.add(messages.get(again)));
            Collections.shuffle(messages, random);
            messages.forEach(message -> east().post(METER, message).ok());
            assertThat(indicator("order" + run)).isEqualByComparingTo("0.875");
        }
        assertThat(Story.text(east().get("/api/v1/meter-values/order0/2032-01"), "/" + slot() + "/status"))
                .isEqualTo("substitute");
        Upload older = east().post(METER, message("10000000000", 2, 1, "220:1")).as(Upload.class);
        assertThat(older.changed()).isZero();
        assertThat(older.warnings()).extracting(Finding::code).containsExactly("superseded");
        assertThat(east().post(METER, message("DE" + "0".repeat(31), 2, 6, "220:1"))
                        .as(Upload.class)
                        .warnings())
                .extracting(Finding::code)
                .containsExactly("covered-location");
    }

    @Test
    void anImplausibleValueCountsOnlyFromItsAcceptanceUntilItIsTakenBack() {
        award("huge");
        east().post(METER, csv("huge [MW]", JANUARY_PEAK, 160)).ok();
        byte[] file = csv("huge [MW]", JANUARY_PEAK, 400_000);
        Upload waiting = east().post(METER + "?name=huge.csv", file).as(Upload.class);
        String review = OFFICE + "/uploads/" + waiting.id() + "/review";
        assertThat(waiting.doubts()).extracting(Finding::code).containsExactly("above-installed-capacity");
        assertThat(indicator("huge")).isEqualByComparingTo("0.5");
        assertThat(Story.text(tso().get(OFFICE + "/uploads?status=waiting"), "/items/0/id"))
                .isEqualTo(waiting.id());
        assertThat(story.told(Party.of(ControlZone.TRANSNETBW)))
                .contains("The upload \"huge.csv\" has implausible values and waits for review.");
        assertThat(tso().get(OFFICE + "/uploads/{}/file", waiting.id()).bytes()).isEqualTo(file);
        assertThat(story.south().get("/api/v1/uploads/{}/file", waiting.id()).status())
                .isEqualTo(404);
        Map<String, Object> accept = Map.of("accepted", true, "reason", "Checked.");
        assertThat(story.amprion().post(review, accept).status()).isEqualTo(404);

        tso().post(review, accept).ok();
        assertThat(indicator("huge")).isEqualByComparingTo("1.25");
        assertThat(tso().post(review, accept).codes()).containsExactly("not-waiting");

        takeBack(waiting.id()).ok();
        assertThat(indicator("huge")).isEqualByComparingTo("0.5");
        assertThat(takeBack(waiting.id()).codes()).containsExactly("not-counting");

        String again =
                east().post(METER + "?name=again.csv", file).as(Upload.class).id();
        tso().post(OFFICE + "/uploads/" + again + "/review", Map.of("accepted", false, "reason", "kW?"))
                .ok();
        assertThat(indicator("huge")).isEqualByComparingTo("0.5");
        assertThat(story.told(Party.of(EAST))).contains("The upload \"again.csv\" is rejected and does not count.");
    }

    @Test
    void aPreviewShowsTheValuesAndTheIndicatorAndStoresNothing() {
        award("trial");
        String first = east().post(METER, csv("trial [MW]", JANUARY_PEAK, 160))
                .as(Upload.class)
                .id();
        Outcome outcome =
                Objects.requireNonNull(east().post(METER + "?preview=true", csv("trial [MW]", JANUARY_PEAK, 240))
                        .as(Upload.class)
                        .outcome());
        assertThat(outcome.changes()).singleElement().satisfies(change -> {
            assertThat(change.replaced()).isEqualTo(4);
            assertThat(change.examples().get(0).before()).isEqualByComparingTo("160");
            assertThat(change.examples().get(0).after()).isEqualByComparingTo("240");
        });
        assertThat(outcome.indicators()).singleElement().satisfies(effect -> {
            assertThat(effect.before()).isEqualByComparingTo("0.5");
            assertThat(effect.after()).isEqualByComparingTo("0.75");
        });
        assertThat(indicator("trial")).isEqualByComparingTo("0.5");
        takeBack(first).ok();
        assertThat(story.month("2032-01", "trial").missingValues()).isEqualTo(4);
    }

    @Test
    void theGridOperatorOutranksInItsDirectionAndTheProviderIsToldSo() {
        award("rank", "30000000001");
        east().post(METER, message("30000000001", 2, 1, "220:300")).ok();
        tso().post(OFFICE + "/meter-data", message("30000000001", 1, 1, "220:20"))
                .ok();
        assertThat(indicator("rank")).isEqualByComparingTo("0.875");
        String theirs = tso().post(OFFICE + "/meter-data", message("30000000001", 2, 1, "220:180"))
                .as(Upload.class)
                .id();
        Upload outranked =
                east().post(METER, message("30000000001", 2, 2, "220:340")).as(Upload.class);
        assertThat(outranked.changed()).isZero();
        assertThat(outranked.warnings()).extracting(Finding::code).containsExactly("outranked");
        assertThat(indicator("rank")).isEqualByComparingTo("0.5");
        assertThat(story.told(Party.of(EAST))).anyMatch(text -> text.contains("plant rank in 2032-01"));
        assertThat(takeBack(theirs).status()).isEqualTo(404);
        tso().post(OFFICE + "/uploads/" + theirs + "/withdrawal", WHY).ok();
        assertThat(indicator("rank")).isEqualByComparingTo("1");
    }

    @Test
    void aSeriesThatNamesAnotherPlantIsNotStoredUnderTheChosenOne() {
        award("one", "40000000001");
        award("two", "40000000002");
        assertThat(east().post(METER + "?plant=one", csv("TWO [MW]", JANUARY_PEAK, 1))
                        .codes())
                .containsExactly("other-plant");
        assertThat(east().post(METER + "?plant=one", message("40000000002", 2, 1, "220:1"))
                        .codes())
                .containsExactly("other-plant");
        assertThat(east().post(METER + "?plant=one", csv("far [MW]", JANUARY_PEAK, 1))
                        .as(Upload.class)
                        .status())
                .isEqualTo(UploadStatus.WAITING);
        assertThat(Story.text(east().get("/api/v1/series/one"), "/total")).isEqualTo("0");
        tso().getAll(OFFICE + "/uploads?status=waiting", Upload.class)
                .forEach(upload -> takeBack(upload.id()).ok());
    }

    @Test
    void aTableOfCorrectionsWaitsForARepeatedRowAndIsTakenBackWhole() {
        award("called");
        east().post(METER, csv("called [MW]", JANUARY_PEAK, 160)).ok();
        String header = "plant,start,end,kind,mw\n";
        String row = "called," + JANUARY_PEAK.start() + "," + JANUARY_PEAK.end() + ",balancing-up-held,80\n";
        Upload twice = tso().post(OFFICE + "/correction-uploads", (header + row + row).getBytes(StandardCharsets.UTF_8))
                .as(Upload.class);
        assertThat(twice.doubts()).extracting(Finding::code).containsExactly("repeated-correction");
        Upload once = tso().post(OFFICE + "/correction-uploads", (header + row).getBytes(StandardCharsets.UTF_8))
                .as(Upload.class);
        assertThat(Objects.requireNonNull(once.outcome()).indicators())
                .singleElement()
                .satisfies(effect -> {
                    assertThat(effect.before()).isEqualByComparingTo("0.5");
                    assertThat(effect.after()).isEqualByComparingTo("0.75");
                });
        tso().post(OFFICE + "/uploads/" + twice.id() + "/review", Map.of("accepted", true, "reason", "Checked."))
                .ok();
        assertThat(indicator("called")).isEqualByComparingTo("0.75");
        tso().post(OFFICE + "/uploads/" + once.id() + "/withdrawal", WHY).ok();
        assertThat(indicator("called")).isEqualByComparingTo("0.5");
    }

    @Test
    void gridFeesThatAreTakenBackAreGoneForSettlementToo() {
        award("fees");
        String id = tso().post(OFFICE + "/grid-fees", csv("fees [EUR/MWh]", JANUARY_PEAK, 7))
                .as(Upload.class)
                .id();
        tso().post(OFFICE + "/uploads/" + id + "/withdrawal", WHY).ok();
        assertThat(service.published(GridFeesRecorded.class))
                .filteredOn(fees -> fees.plant().value().equals("fees"))
                .extracting(fees -> fees.eurPerMwh().count())
                .containsExactly(4, 0);
    }

    @Test
    void whatTheFirstReleaseStoredCanBeCorrectedAndTakenBack() {
        award("old", "50000000001");
        storeAsTheFirstRelease("old-1", 1, 300);
        storeAsTheFirstRelease("old-2", 2, -20);
        assertThat(indicator("old")).isEqualByComparingTo("0");
        String mended = east().post(METER, message("50000000001", 2, 1, "220:180"))
                .as(Upload.class)
                .id();
        assertThat(indicator("old")).isEqualByComparingTo("0.5");
        takeBack(mended).ok();
        takeBack("old-2").ok();
        assertThat(indicator("old")).isEqualByComparingTo("0.9375");
        assertThat(east().get("/api/v1/uploads/old-1/file").status()).isEqualTo(404);
    }

    @Test
    void eachSharedInputGivesThroughTheUploadWhatItGivesThroughRead() throws IOException {
        Path inputs = Path.of(System.getProperty("stromvkg.shared", "absent"), "inputs");
        Assumptions.assumeTrue(Files.isDirectory(inputs));
        int row = 0;
        for (String line : Files.readAllLines(inputs.resolve("README.md"))) {
            if (line.contains("| meter |")) {
                List<InputFile> files = List.of(
                                line.split("\\|", -1)[1].replaceAll("[` ]", "").split(",", -1))
                        .stream()
                        .map(name -> InputFile.of(inputs.resolve(name)))
                        .toList();
                String plant = "input" + ++row;
                register(plant(plant, 1200));
                List<Reply> replies = files.stream()
                        .map(file -> east().post(METER + "?plant=" + plant, file.bytes()))
                        .toList();
                try {
                    Series read = MeterReader.readOne(files, SeriesOptions.NONE).series();
                    assertThat(counted(plant, read.span().start().month()))
                            .as(line)
                            .isEqualTo(read);
                } catch (Refusal refusal) {
                    assertThat(replies.get(0).codes())
                            .as(line)
                            .contains(refusal.findings().get(0).code());
                }
            }
        }
        assertThat(row).isGreaterThan(10);
    }

    private Series counted(String plant, YearMonth month) {
        Series.Builder values = Series.builder();
        east().get("/api/v1/meter-values/{}/{}", plant, month)
                .json()
                .valueStream()
                .filter(value -> value.hasNonNull("mw"))
                .forEach(value -> values.put(
                        QuarterHour.of(value.path("start").asString()),
                        value.path("mw").asDecimal()));
        return values.build();
    }

    private void storeAsTheFirstRelease(String id, int version, int mw) {
        EventLog log = service.bean(EventLog.class);
        service.bean(Writes.class).alone(new Origin("test", id), () -> {
            String hash = service.bean(Blobs.class)
                    .put(Series.constant(JANUARY_PEAK, BigDecimal.valueOf(mw)).toBytes());
            log.record(
                    "series",
                    "old",
                    new SeriesRecorded(
                            SeriesKind.METER,
                            "old",
                            List.of(new SeriesVersion(
                                    SeriesKind.METER, "old", JANUARY, version, hash, 4, 4, id, null))));
            log.record(
                    "upload",
                    id,
                    new Upload(
                            id,
                            "meter",
                            id,
                            id,
                            EAST,
                            ControlZone.TRANSNETBW,
                            Instant.EPOCH,
                            4,
                            List.of(new PlantId("old")),
                            List.of(),
                            List.of(),
                            UploadStatus.ACCEPTED,
                            false,
                            List.of(),
                            List.of(),
                            null));
            return id;
        });
    }

    private void award(String id, String... locations) {
        Plant plant = plant(id, 400);
        LocalDate day = LocalDate.of(2027, 12, 1);
        register(plant, locations);
        service.receive(
                "auction",
                new BidAwarded(
                        SmallMarket.obligation(id, EAST, plant, 400), "1", day, day, day, Money.ZERO, Money.ZERO));
        service.receive(
                "prequalification",
                new CompletionDecided(new BidId(id), EAST, true, day, day, day, true, SmallMarket.YEAR.firstDay()));
    }

    private static Plant plant(String id, int mw) {
        BigDecimal size = BigDecimal.valueOf(mw);
        return new Plant(
                new PlantId(id),
                EAST,
                Technology.CCGT,
                size,
                size,
                null,
                Plant.GERMANY,
                FederalState.BW,
                ControlZone.TRANSNETBW,
                false,
                BigDecimal.ZERO);
    }

    private void register(Plant plant, String... locations) {
        PlantFacts facts = new PlantFacts(true, true, false, true, true, false, true, true, null, null);
        service.receive(
                "prequalification",
                new PlantRecorded(
                        plant, "Sample", null, null, List.of(), null, null, facts, Instant.EPOCH, List.of(locations)));
    }

    private BigDecimal indicator(String bid) {
        return Objects.requireNonNull(story.month("2032-01", bid).indicator());
    }

    private Reply takeBack(String upload) {
        return east().post("/api/v1/uploads/" + upload + "/withdrawal", WHY);
    }

    private ApiClient east() {
        return service.as(Caller.bidder(EAST));
    }

    private ApiClient tso() {
        return service.as(Caller.tso("clerk", ControlZone.TRANSNETBW));
    }

    private static int slot() {
        return JANUARY_PEAK.start().index()
                - QuarterHour.firstOf(JANUARY.atDay(1)).index();
    }

    /** The peak's values in MW, with their status; register 1 is consumption and 2 feed-in. It is sent in February. */
    private static byte[] message(String location, int register, int day, String value) {
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("yyyyMMddHHmm'?+00:303'").withZone(ZoneOffset.UTC);
        return ("UNH+1+MSCONS:D:04B:UN:2.5'DTM+137:2032020" + day + "0900?+00:303'LOC+172+" + location
                        + "'LIN+1'PIA+5+1-1?:" + register + ".29.0:SRW'"
                        + JANUARY_PEAK.stream()
                                .map(start -> "QTY+" + value + ":MAW'DTM+163:" + time.format(start.start())
                                        + "'DTM+164:" + time.format(start.end()) + "'")
                                .collect(Collectors.joining())
                        + "UNT+18+1'")
                .getBytes(StandardCharsets.UTF_8);
    }
}
