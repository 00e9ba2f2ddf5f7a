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
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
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
    /**
     * @param end exclusive
     * @param share of the plant's capacity, above 0 and at most 1
     */
    record NewNotice(
            PlantId plant, QuarterHour start, QuarterHour end, BigDecimal share, LocalDate knownOn, String evidence) {
        NewNotice {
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
    }

    record Decision(boolean recognised, @Nullable String reason) {}

    private final Market market;
    private final Commands commands;
    private final Notices inbox;
    private final Plants plants;
    private final Participations participations;
    private final ForceMajeureNotices notices;

    ForceMajeureController(
            Market market,
            Commands commands,
            Notices inbox,
            Plants plants,
            Participations participations,
            ForceMajeureNotices notices) {
        this.market = market;
        this.commands = commands;
        this.inbox = inbox;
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
        YearMonth month = Collections.max(List.of(
                request.start().month(),
                YearMonth.from(market.firstDeliveryYear().firstDay())));
        participations.requireObligation(
                caller.bidder(), plant.id(), month, market.part("availability").section("force-majeure-notice"));
        String id = UUID.randomUUID().toString();
        ForceMajeure event = new ForceMajeure(plant.id(), new Span(request.start(), request.end()), request.share());
        commands.send(new ForceMajeureNotice.Give(
                id, caller.bidder(), plant.controlZone(), event, request.knownOn(), request.evidence()));
        inbox.tell(
                Party.of(plant.controlZone()),
                new Wording(
                        "Für die Anlage " + plant.id() + " wurde höhere Gewalt angezeigt.",
                        "Force majeure was notified for plant " + plant.id() + "."),
                "/api/v1/backoffice/force-majeure/" + id);
        return notices.table.get(id);
    }

    @Operation(summary = "List notices of force majeure")
    @GetMapping({"/api/v1/force-majeure", "/api/v1/backoffice/force-majeure"})
    Page<ForceMajeureNotices.Notice> list(
            Caller caller, @RequestParam(required = false) ForceMajeureNotice.@Nullable Status status, Paging paging) {
        return notices.table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("status", status)
                .page(paging, "forceMajeure.plant", "bidder");
    }

    @Operation(summary = "A notice of force majeure")
    @GetMapping({"/api/v1/force-majeure/{id}", "/api/v1/backoffice/force-majeure/{id}"})
    ForceMajeureNotices.Notice get(Caller caller, @PathVariable String id) {
        return notices.table.get(id, notice -> caller.maySee(notice.bidder(), notice.zone()));
    }

    @Operation(summary = "Recognise force majeure, or reject it with a reason")
    @PostMapping("/api/v1/backoffice/force-majeure/{id}/decision")
    ForceMajeureNotices.Notice decide(Caller caller, @PathVariable String id, @RequestBody Decision request) {
        ForceMajeureNotices.Notice notice = get(caller, id);
        commands.send(new ForceMajeureNotice.Decide(id, request.recognised(), request.reason()));
        PlantId plant = notice.forceMajeure().plant();
        inbox.tell(
                Party.of(notice.bidder()),
                new Wording(
                        "Die höhere Gewalt für die Anlage " + plant + " ist "
                                + (request.recognised() ? "anerkannt." : "nicht anerkannt."),
                        "Force majeure for plant " + plant + " is "
                                + (request.recognised() ? "recognised." : "not recognised.")),
                "/api/v1/force-majeure/" + id);
        return notices.table.get(id);
    }
}
