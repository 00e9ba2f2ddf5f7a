package stromvkg.launcher.play;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import stromvkg.auction.obligation.ObligationView;
import stromvkg.chassis.client.Reply;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.launcher.play.RandomLife.Place;
import stromvkg.launcher.play.RandomLife.Slice;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.securities.ledger.Purpose;
import tools.jackson.databind.JsonNode;

/** Plays many {@link RandomLife lives} side by side in one market. A seed decides all that the parties do. */
final class RandomLives {
    private static final List<String> BIDDERS = List.of("north", "south", "west");
    private static final LocalDate AFTER_AWARD = LocalDate.of(2028, 1, 10);

    /** On and around each deadline. The clock jumps between them, so the services also act late. */
    private static final List<LocalDate> DAYS = Stream.of(
                    "2031-05-05",
                    "2031-09-01",
                    "2031-10-31",
                    "2031-11-20",
                    "2032-02-02",
                    "2032-05-03",
                    "2032-08-31",
                    "2032-10-20",
                    "2032-11-15",
                    "2033-08-15",
                    "2033-11-02",
                    "2034-11-02")
            .map(LocalDate::parse)
            .toList();

    final List<RandomLife> lives = new ArrayList<>();

    /** How often each kind of act was done. */
    final Map<String, Integer> acts = Collections.synchronizedMap(new TreeMap<>());

    private final Stage stage;
    private final List<Plant> spares = BIDDERS.stream()
            .flatMap(bidder ->
                    Stream.of("a", "b").map(name -> AwardStories.plant("spare-" + bidder + name, bidder, 20_000)))
            .toList();

    RandomLives(Stage stage, long seed, int count) {
        this.stage = stage;
        Random seeds = new Random(seed);
        for (int i = 1; i <= count; i++) {
            lives.add(new RandomLife("L" + i, BIDDERS.get(i % BIDDERS.size()), new Random(seeds.nextLong())));
        }
    }

    void play() {
        Agenda agenda = new Agenda();
        Journal journal = AwardStories.planAuction(
                agenda,
                lives.stream()
                        .map(life -> AwardStories.bid(
                                life.award, AwardStories.plant(life.plant(), life.bidder, 100), life.termYears))
                        .toList(),
                spares);
        agenda.at(AFTER_AWARD, 9, "post the awards' securities", now -> postAfterAward());
        agenda.at(
                AFTER_AWARD,
                10,
                "prequalify the spare plants",
                now -> spares.forEach(plant -> TermSteps.prequalifyFully(now, plant)));
        for (LocalDate day : DAYS) {
            agenda.at(day, 9, "pay on " + day, now -> pay(day));
            agenda.at(day, 9, "apply and transfer on " + day, now -> each(day, this::holdersAct));
            agenda.at(day, 9, "decide on " + day, now -> each(day, this::staffAct));
        }
        LocalDate end = LocalDate.of(2034, 12, 15);
        agenda.at(end, 9, "decide what is left", now -> each(end, this::decideForGood));
        agenda.at(end.plusMonths(2), 9, "let the last claims fall due", now -> {});
        agenda.run(stage, journal, Instant.MAX, step -> {});
    }

    /** What the parties see of a life on a day: its obligations that go on, and its completion that takes papers. */
    private record Scene(RandomLife life, LocalDate day, List<String> living, Optional<JsonNode> papers) {}

    private interface Act {
        void on(Scene scene);
    }

    private void each(LocalDate day, Act act) {
        List<String> living = living();
        List<JsonNode> completions = stage.auditor().getAll("/api/v1/backoffice/completions", JsonNode.class).stream()
                .filter(row ->
                        Set.of("awaited", "applied").contains(row.get("status").asString()))
                .filter(row -> Stream.of("follows", "replacedSince").noneMatch(row.get("award")::hasNonNull))
                .toList();
        stage.forEach(
                lives,
                life -> act.on(new Scene(
                        life,
                        day,
                        living.stream().filter(life::owns).toList(),
                        completions.stream()
                                .filter(row -> life.owns(row.get("bid").asString()))
                                .findAny())));
    }

    private List<String> living() {
        return stage.auditor().getAll("/api/v1/backoffice/obligations", ObligationView.class).stream()
                .filter(view -> view.ending() == null
                        && !view.asOf().isAfter(view.lastYear().lastDay()))
                .map(view -> view.id().value())
                .sorted()
                .toList();
    }

    private void postAfterAward() {
        Map<String, Money> realisation = new HashMap<>();
        Map<String, Money> performance = new HashMap<>();
        for (RandomLife life : lives) {
            life.missedSecurity = life.chance(6);
            if (life.missedSecurity) {
                note(life, AFTER_AWARD, "lapsed", "no security after the award");
            } else if (life.termYears == 1) {
                performance.put(life.award, secure(life, life.award, AFTER_AWARD));
            } else {
                realisation.put(life.award, life.wholePenalty());
            }
        }
        AwardStories.pay(stage, Purpose.REALISATION_SECURITY, realisation);
        AwardStories.pay(stage, Purpose.PERFORMANCE_SECURITY, performance);
    }

    private void pay(LocalDate day) {
        Map<String, Money> payments = new TreeMap<>();
        List<String> living = living();
        for (RandomLife life : lives) {
            for (String id : living.stream().filter(life::owns).toList()) {
                if (life.in(id, day).stream().anyMatch(slice -> slice.securedOn == null) && life.chance(25)) {
                    payments.put(id, secure(life, id, day));
                }
            }
        }
        AwardStories.pay(stage, Purpose.PERFORMANCE_SECURITY, payments);
    }

    private Money secure(RandomLife life, String obligation, LocalDate day) {
        List<Slice> slices = life.in(obligation, day);
        slices.forEach(slice -> slice.securedOn = day);
        note(life, day, "secured", obligation);
        return RandomLife.SLICE_A_YEAR.times(BigDecimal.valueOf(slices.size()));
    }

    private void holdersAct(Scene scene) {
        RandomLife life = scene.life();
        scene.papers()
                .filter(row -> !scene.day().isAfter(life.finalDeadline()))
                .filter(row -> life.cureUntil != null
                        ? life.chance(70)
                        : !isApplied(row) && life.chance(scene.day().getYear() == 2031 ? 25 : 15))
                .ifPresent(row -> submit(scene, row));
        if (!scene.living().isEmpty() && life.chance(30)) {
            transfer(scene, life.oneOf(scene.living()));
        }
    }

    private void submit(Scene scene, JsonNode completion) {
        RandomLife life = scene.life();
        boolean cures = life.cureUntil != null;
        boolean operating = cures && life.chance(70);
        if (cures) {
            stage.bidder(new BidderId(life.bidder))
                    .post(
                            "/api/v1/plants/" + life.plant() + "/evidence?kind="
                                    + (operating ? "emissions-report" : "technology"),
                            ("%PDF-1.7 made up on " + scene.day()).getBytes(StandardCharsets.US_ASCII))
                    .ok();
        }
        String id = completion.get("bid").asString();
        stage.bidder(new BidderId(completion.get("bidder").asString()))
                .post("/api/v1/completions/" + id + "/submissions", Map.of())
                .ok();
        life.submitted(scene.day(), operating);
        note(life, scene.day(), cures ? "cured" : "applied", id + (operating ? ", operating evidence" : ""));
    }

    private void transfer(Scene scene, String obligation) {
        RandomLife life = scene.life();
        LocalDate day = scene.day();
        List<Slice> slices = life.in(obligation, LocalDate.MAX);
        Place from = slices.get(0).latest();
        int next = day.isAfter(LocalDate.of(day.getYear(), 9, 1)) ? day.getYear() + 1 : day.getYear();
        int year = Math.max(Math.max(next, from.year()), next + life.oneOf(List.of(0, 0, 0, 0, 1, 3)));
        if (year >= RandomLife.TERM_START.getYear() + life.termYears) {
            return;
        }
        List<Slice> moving = life.chance(40) ? slices : slices.subList(0, 1 + life.random.nextInt(slices.size()));
        boolean sold = life.chance(60);
        boolean replaced = !sold || life.chance(25);
        String holder = !sold
                ? from.holder()
                : life.oneOf(BIDDERS.stream()
                        .filter(other -> !other.equals(from.holder()))
                        .toList());
        String plant =
                !replaced ? from.plant() : "spare-" + holder + (from.plant().endsWith("a") ? "b" : "a");
        TermSteps.transfer(
                stage,
                new Transfer(
                        new BidId(obligation),
                        new DeliveryYear(year),
                        sold ? new BidderId(holder) : null,
                        ReducedMw.of(String.valueOf(moving.size() * RandomLife.SLICE_RMW)),
                        List.of(),
                        replaced ? List.of(new Transfer.Replacement(new PlantId(plant), null)) : List.of()),
                new BidderId(from.holder()));
        boolean split = moving.size() < slices.size();
        String id = split ? life.award + "~" + ++life.parts : obligation;
        LocalDate since = year == RandomLife.TERM_START.getYear() ? day : LocalDate.of(year, 11, 1);
        slices.forEach(slice -> slice.places.put(since, new Place(obligation, from.holder(), from.plant(), year)));
        life.moved(moving, since, new Place(id, holder, plant, year));
        life.lastTransferOn = day;
        String what = moving.size() + " slices of " + obligation + " as " + id + " from " + year;
        Map.of("split", split, "sold", sold, "replaced", replaced).entrySet().stream()
                .filter(Map.Entry::getValue)
                .forEach(act -> note(life, day, act.getKey(), what));
    }

    private void staffAct(Scene scene) {
        RandomLife life = scene.life();
        LocalDate day = scene.day();
        boolean mayEnd = !day.equals(life.lastTransferOn);
        List<String> inEffect = scene.living().stream()
                .filter(id -> !life.in(id, day).isEmpty())
                .toList();
        if (mayEnd && !inEffect.isEmpty() && life.chance(2)) {
            String id = life.oneOf(inEffect);
            TermSteps.end(stage, new CaseTerm.Ending(new BidId(id), day, false));
            life.in(id, day).forEach(slice -> slice.annulled = true);
            note(life, day, "annulled", id);
            return;
        }
        scene.papers().filter(RandomLives::isApplied).ifPresent(row -> {
            if (life.cureUntil != null) {
                if (mayEnd && day.isAfter(life.cureUntil) && life.chance(50)) {
                    refuse(scene, row);
                }
            } else if (life.chance(35)) {
                Map<String, Object> cure = Map.of("kind", "cure-period", "text", "Made up.", "until", day.plusWeeks(2));
                asTso(row, "steps", cure).ok();
                life.cureUntil = day.plusWeeks(2).plusDays(3);
                note(life, day, "asked to cure", row.get("bid").asString());
            } else if (life.chance(60)) {
                accept(scene, row);
            }
        });
    }

    private void decideForGood(Scene scene) {
        scene.papers().ifPresent(row -> {
            if (scene.life().cureUntil == null) {
                accept(scene, row);
            } else {
                refuse(scene, row);
            }
        });
    }

    private void accept(Scene scene, JsonNode completion) {
        Reply reply = asTso(completion, "decision", PrequalificationSteps.GRANT);
        if (!reply.codes().equals(List.of("security-missing"))) {
            reply.ok();
            scene.life().accepted = true;
            note(scene.life(), scene.day(), "accepted", completion.get("bid").asString());
        }
    }

    private void refuse(Scene scene, JsonNode completion) {
        asTso(completion, "decision", Map.of("grant", false, "reasons", "Made up."))
                .ok();
        scene.life().refused(scene.day());
        note(scene.life(), scene.day(), "refused", completion.get("bid").asString());
    }

    private Reply asTso(JsonNode completion, String route, Object body) {
        return stage.tso(AwardStories.ZONE, 1)
                .post("/api/v1/backoffice/completions/" + completion.get("bid").asString() + "/" + route, body);
    }

    private static boolean isApplied(JsonNode completion) {
        return completion.get("status").asString().equals("applied");
    }

    private void note(RandomLife life, LocalDate day, String act, String detail) {
        life.story.add(day + " " + act + ": " + detail);
        acts.merge(act, 1, Integer::sum);
    }
}
