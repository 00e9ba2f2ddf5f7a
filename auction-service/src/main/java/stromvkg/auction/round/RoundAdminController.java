package stromvkg.auction.round;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;

/** The regulator prepares and announces rounds, and opens their bids. */
@RestController
@RequestMapping("/api/v1/admin")
class RoundAdminController {
    /**
     * What an announcement may add to the draft.
     *
     * @param lotSeed only on a simulated clock
     */
    record AnnouncementRequest(
            @Nullable String lotSeed, @Nullable String lateReason) {}

    /**
     * A round, for staff.
     *
     * @param obstacles what keeps a draft from being announced, or a closed round from being cleared
     */
    record StaffRound(
            RoundId round,
            RoundStatus status,
            RoundDraft draft,
            AuctionCalendar.Dates dates,
            @Nullable LocalDate factorsPublishedOn,
            @Nullable RoundNotice notice,
            List<String> openedBy,
            @Nullable String clearedBy,
            List<String> approvedBy,
            @Nullable LocalDate publishedOn,
            List<Finding> obstacles) {}

    private final Rounds rounds;
    private final Announcing announcing;
    private final Commands commands;
    private final Market market;

    RoundAdminController(Rounds rounds, Announcing announcing, Commands commands, Market market) {
        this.rounds = rounds;
        this.announcing = announcing;
        this.commands = commands;
        this.market = market;
    }

    @Operation(summary = "All rounds and drafts")
    @GetMapping("/rounds")
    Page<StaffRound> all(Paging paging) {
        return paging.of(rounds.from(RoundStatus.DRAFT)).map(this::view);
    }

    @Operation(summary = "A round, with what its next step waits for")
    @GetMapping("/rounds/{round}")
    StaffRound one(@PathVariable RoundId round) {
        return view(rounds.get(round, RoundStatus.DRAFT));
    }

    @Operation(summary = "Draft each round of the statutory calendar that does not exist yet")
    @PostMapping("/statutory-rounds")
    List<StaffRound> draftStatutoryRounds() {
        return new AuctionCalendar(market)
                .statutoryRounds().stream()
                        .filter(round -> rounds.find(round.id())
                                .filter(known -> known.status() != RoundStatus.DISCARDED)
                                .isEmpty())
                        .map(round -> draft(round.id(), RoundDraft.of(round)))
                        .toList();
    }

    @Operation(summary = "Draft a round, or replace its draft")
    @PutMapping("/rounds/{round}")
    StaffRound draft(@PathVariable RoundId round, @RequestBody RoundDraft draft) {
        commands.send(
                rounds.find(round).isEmpty()
                        ? new AuctionRound.Create(round, draft)
                        : new AuctionRound.Revise(round, draft));
        return one(round);
    }

    @Operation(summary = "Discard a draft")
    @DeleteMapping("/rounds/{round}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void discard(@PathVariable RoundId round) {
        commands.send(new AuctionRound.Discard(existing(round)));
    }

    @Operation(summary = "Publish a draft's reduction factors ahead of the notice (§ 23)")
    @PostMapping("/rounds/{round}/factor-publication")
    StaffRound publishFactors(@PathVariable RoundId round) {
        commands.send(new AuctionRound.PublishFactors(existing(round)));
        return one(round);
    }

    @Operation(summary = "Announce a round (§ 35)")
    @PostMapping("/rounds/{round}/announcement")
    StaffRound announce(
            @PathVariable RoundId round, @RequestBody(required = false) @Nullable AnnouncementRequest request) {
        AnnouncementRequest given = Objects.requireNonNullElse(request, new AnnouncementRequest(null, null));
        announcing.announce(rounds.get(round, RoundStatus.DRAFT), given.lotSeed(), given.lateReason());
        return one(round);
    }

    @Operation(summary = "Take part in the opening; the second person opens the bids (§ 48(2))")
    @PostMapping("/rounds/{round}/opening")
    StaffRound open(Caller caller, @PathVariable RoundId round) {
        commands.send(new AuctionRound.SignOpening(existing(round), caller.subject()));
        return one(round);
    }

    private RoundId existing(RoundId round) {
        return rounds.get(round, RoundStatus.DRAFT).id();
    }

    private StaffRound view(RoundState round) {
        RoundState.Procedure procedure = round.procedure();
        List<Finding> obstacles = switch (round.status()) {
            case DRAFT -> announcing.defects(round);
            case CLOSED, OPENED -> rounds.awaited(round);
            default -> List.of();
        };
        return new StaffRound(
                round.id(),
                round.status(),
                round.draft(),
                new AuctionCalendar(market).datesOf(round.setUp()),
                round.factors() == null ? null : round.factors().publishedOn(),
                round.announcement() == null ? null : RoundNotice.of(round, market),
                procedure.openedBy(),
                procedure.trial() == null ? null : procedure.trial().by(),
                procedure.approvedBy(),
                procedure.outcome() == null ? null : procedure.outcome().publishedOn(),
                obstacles);
    }
}
