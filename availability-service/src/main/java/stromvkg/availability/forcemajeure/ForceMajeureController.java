package stromvkg.availability.forcemajeure;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.register.Participations;
import stromvkg.availability.register.Plants;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

@RestController
class ForceMajeureController {
    private static final int LONGEST_CAUSE = 200;

    /**
     * @param end exclusive
     * @param share of the plant's capacity, above 0 and at most 1
     */
    record NewNotice(
            PlantId plant, QuarterHour start, QuarterHour end, BigDecimal share, LocalDate knownOn, String evidence) {
        NewNotice {
            check(start, end, share);
        }
    }

    /**
     * The whole notice as it is to stand.
     *
     * @param knownOn where it claims more time or a larger share, the day on which that became known
     */
    record Amendment(QuarterHour start, QuarterHour end, BigDecimal share, LocalDate knownOn, String evidence) {
        Amendment {
            check(start, end, share);
        }
    }

    /**
     * @param cause the shares of overlapping notices add up only where each has another
     * @param amendments how many the notice had when it was read; a later one refuses the decision
     */
    record Decision(
            boolean recognised,
            @Nullable String reason,
            @Nullable String cause,
            @Nullable Integer amendments) {
        Decision {
            check(cause);
        }
    }

    record CauseFound(@Nullable String cause) {
        CauseFound {
            check(cause);
        }
    }

    record RecognitionRevoked(String reason) {}

    private final Market market;
    private final Commands commands;
    private final Plants plants;
    private final Participations participations;
    private final ForceMajeureNotices notices;

    ForceMajeureController(
            Market market,
            Commands commands,
            Plants plants,
            Participations participations,
            ForceMajeureNotices notices) {
        this.market = market;
        this.commands = commands;
        this.plants = plants;
        this.participations = participations;
        this.notices = notices;
    }

    @Operation(summary = "Give notice of force majeure")
    @PostMapping("/api/v1/force-majeure")
    @ResponseStatus(HttpStatus.CREATED)
    ForceMajeureNotices.Notice give(Caller caller, @RequestBody NewNotice request) {
        Refusal.ifAny(ForceMajeure.notOffered(market.rulebook()).stream().toList());
        Plant plant = plants.get(caller, request.plant());
        ForceMajeure claim = new ForceMajeure(plant.id(), new Span(request.start(), request.end()), request.share());
        requireObligation(caller, claim);
        String id = UUID.randomUUID().toString();
        commands.send(new ForceMajeureNotice.Give(
                id, caller.bidder(), plant.controlZone(), claim, request.knownOn(), request.evidence()));
        return notices.table.get(id);
    }

    @Operation(summary = "List notices of force majeure; with overlapping, those that share time with that notice")
    @GetMapping({"/api/v1/force-majeure", "/api/v1/backoffice/force-majeure"})
    Page<ForceMajeureNotices.Notice> list(
            Caller caller,
            @RequestParam(required = false) ForceMajeureNotice.@Nullable Status status,
            @RequestParam(required = false) @Nullable String overlapping,
            Paging paging) {
        ViewQuery<ForceMajeureNotices.Notice> query = notices.table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("status", status);
        if (overlapping != null) {
            query.whereAny(
                    "id",
                    notices.overlapping(get(caller, overlapping)).stream()
                            .map(ForceMajeureNotices.Notice::id)
                            .toList());
        }
        return query.page(paging, "forceMajeure.plant", "bidder");
    }

    @Operation(summary = "A notice of force majeure")
    @GetMapping({"/api/v1/force-majeure/{id}", "/api/v1/backoffice/force-majeure/{id}"})
    ForceMajeureNotices.Notice get(Caller caller, @PathVariable String id) {
        return notices.table.get(id, notice -> caller.maySee(notice.bidder(), notice.zone()));
    }

    @Operation(summary = "Amend a notice: what it gives up ends at once, and what it adds waits for the TSO")
    @PostMapping("/api/v1/force-majeure/{id}/amendment")
    ForceMajeureNotices.Notice amend(Caller caller, @PathVariable String id, @RequestBody Amendment request) {
        ForceMajeure before = get(caller, id).forceMajeure();
        ForceMajeure claim =
                new ForceMajeure(before.plant(), new Span(request.start(), request.end()), request.share());
        if (!before.covers(claim)) {
            requireObligation(caller, claim);
        }
        return change(caller, id, new ForceMajeureNotice.Amend(id, claim, request.knownOn(), request.evidence()));
    }

    @Operation(summary = "Withdraw a notice, also a recognised one")
    @PostMapping("/api/v1/force-majeure/{id}/withdrawal")
    ForceMajeureNotices.Notice withdraw(Caller caller, @PathVariable String id) {
        return change(caller, id, new ForceMajeureNotice.Withdraw(id));
    }

    @Operation(summary = "Recognise force majeure, or reject it with a reason")
    @PostMapping("/api/v1/backoffice/force-majeure/{id}/decision")
    ForceMajeureNotices.Notice decide(Caller caller, @PathVariable String id, @RequestBody Decision request) {
        return change(
                caller,
                id,
                new ForceMajeureNotice.Decide(
                        id, request.recognised(), request.reason(), request.cause(), request.amendments()));
    }

    @Operation(summary = "Name the cause of recognised force majeure, or none; shares with different causes add up")
    @PostMapping("/api/v1/backoffice/force-majeure/{id}/cause")
    ForceMajeureNotices.Notice findCause(Caller caller, @PathVariable String id, @RequestBody CauseFound request) {
        return change(caller, id, new ForceMajeureNotice.FindCause(id, request.cause()));
    }

    @Operation(summary = "Revoke the recognition of force majeure, with a reason")
    @PostMapping("/api/v1/backoffice/force-majeure/{id}/revocation")
    ForceMajeureNotices.Notice revoke(Caller caller, @PathVariable String id, @RequestBody RecognitionRevoked request) {
        return change(caller, id, new ForceMajeureNotice.Revoke(id, request.reason()));
    }

    private ForceMajeureNotices.Notice change(Caller caller, String id, Object command) {
        get(caller, id);
        commands.send(command);
        return notices.table.get(id);
    }

    private void requireObligation(Caller caller, ForceMajeure claim) {
        YearMonth month = Collections.max(List.of(
                claim.span().start().month(),
                YearMonth.from(market.firstDeliveryYear().firstDay())));
        participations.requireObligation(
                caller.bidder(),
                claim.plant(),
                month,
                market.part("availability").section("force-majeure-notice"));
    }

    private static void check(QuarterHour start, QuarterHour end, BigDecimal share) {
        if (end.compareTo(start) <= 0) {
            throw Refusal.invalid(Finding.of("end-before-start", "The end lies after the start.")
                    .at("end"));
        }
        try {
            ForceMajeure.checkShare(share);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(Finding.of("invalid-share", "The affected share is above 0 and at most 1.")
                    .at("share"));
        }
    }

    private static void check(@Nullable String cause) {
        if (cause != null && cause.length() > LONGEST_CAUSE) {
            throw Refusal.invalid(Finding.of("invalid-value", "A cause has at most " + LONGEST_CAUSE + " characters.")
                    .at("cause"));
        }
    }
}
