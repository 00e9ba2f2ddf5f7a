package stromvkg.auction.exclusion;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.bid.BidSeal;
import stromvkg.auction.bid.BidStatus;
import stromvkg.auction.bid.Bids;
import stromvkg.auction.bid.StoredBid;
import stromvkg.auction.participant.Participants;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Download;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;

/** §§ 49 and 50: the regulator excludes bids and bidders on grounds that no rule can see. */
@RestController
@RequestMapping("/api/v1/admin")
class ExclusionController {
    private static final int EVIDENCE_MEGABYTES = 20;
    private static final int MAX_NAME_LENGTH = 200;

    /** A ground of § 50 names a bidder, and any other a bid. */
    record ExclusionRequest(
            @Nullable BidId bid,
            @Nullable BidderId bidder,
            Ground ground,
            String reasons,
            String evidence,
            @Nullable String ministryConsent) {}

    record LiftingRequest(String reasons) {}

    private final StaffExclusions exclusions;
    private final Rounds rounds;
    private final Bids bids;
    private final Participants participants;
    private final Blobs blobs;
    private final Commands commands;
    private final Clock clock;
    private final Market market;

    ExclusionController(
            StaffExclusions exclusions,
            Rounds rounds,
            Bids bids,
            Participants participants,
            Blobs blobs,
            Commands commands,
            Clock clock,
            Market market) {
        this.exclusions = exclusions;
        this.rounds = rounds;
        this.bids = bids;
        this.participants = participants;
        this.blobs = blobs;
        this.commands = commands;
        this.clock = clock;
        this.market = market;
    }

    @Operation(summary = "Exclude a bid or a bidder, between the opening and the publication")
    @PostMapping("/rounds/{round}/exclusions")
    @ResponseStatus(HttpStatus.CREATED)
    StaffExclusions.Exclusion decide(
            Caller caller, @PathVariable RoundId round, @RequestBody ExclusionRequest request) {
        RoundState state = rounds.get(round, RoundStatus.DRAFT)
                .require("an exclusion", RoundStatus.OPENED, RoundStatus.CLEARED, RoundStatus.APPROVED);
        Refusal.ifAny(defects(request));
        String id = UUID.randomUUID().toString();
        commands.send(new StaffExclusion.Decide(
                id,
                new Decision(
                        round,
                        state.bidDate(),
                        request.bid(),
                        bidderOf(state, request),
                        request.ground(),
                        request.reasons(),
                        request.evidence(),
                        request.ministryConsent(),
                        caller.subject(),
                        clock.instant())));
        return exclusions.table.get(id);
    }

    @Operation(summary = "The exclusions that staff decided for a round, or that still hold from an earlier one")
    @GetMapping("/rounds/{round}/exclusions")
    Page<StaffExclusions.Exclusion> all(Caller caller, @PathVariable RoundId round, Paging paging) {
        BidSeal.requireRegulator(caller);
        RoundState state = rounds.get(round, RoundStatus.DRAFT);
        return paging.of(exclusions.table.all().list().stream()
                .filter(exclusion -> exclusion.decision().covers(state))
                .toList());
    }

    @Operation(summary = "Lift an exclusion. A published result stays as it is")
    @PostMapping("/exclusions/{id}/lifting")
    StaffExclusions.Exclusion lift(Caller caller, @PathVariable String id, @RequestBody LiftingRequest request) {
        Refusal.ifAny(blank("reasons", request.reasons()).toList());
        commands.send(new StaffExclusion.Lift(
                exclusions.table.get(id).id(),
                new StaffExclusion.Lifting(request.reasons(), caller.subject(), clock.instant())));
        return exclusions.table.get(id);
    }

    @Operation(summary = "Attach a file to an exclusion as evidence")
    @BodyLimit(megabytes = EVIDENCE_MEGABYTES)
    @PostMapping("/exclusions/{id}/files")
    StaffExclusions.Exclusion attach(@PathVariable String id, @RequestParam String name, @RequestBody byte[] content) {
        if (name.isBlank() || name.length() > MAX_NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(
                    Finding.of("invalid-value", "A file's name has 1 to " + MAX_NAME_LENGTH + " printable characters.")
                            .at("name"));
        }
        commands.send(new StaffExclusion.Attach(
                exclusions.table.get(id).id(), new StaffExclusion.Attachment(name, blobs.put(content))));
        return exclusions.table.get(id);
    }

    @Operation(summary = "A file attached to an exclusion")
    @GetMapping("/exclusions/{id}/files/{hash}")
    ResponseEntity<byte[]> file(Caller caller, @PathVariable String id, @PathVariable String hash) {
        BidSeal.requireRegulator(caller);
        StaffExclusion.Attachment file = exclusions.table.get(id).files().stream()
                .filter(one -> one.hash().equals(hash))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("file", hash));
        return Download.of(file.name(), MediaType.APPLICATION_OCTET_STREAM, blobs.get(file.hash()));
    }

    private List<Finding> defects(ExclusionRequest request) {
        List<Finding> defects = new ArrayList<>(
                Stream.concat(blank("reasons", request.reasons()), blank("evidence", request.evidence()))
                        .toList());
        Ground ground = request.ground();
        if (!ground.existsIn(market.rulebook())) {
            defects.add(Finding.of("invalid-value", "This market's rulebook has no ground " + ground.code() + ".")
                    .at("ground"));
        }
        boolean namesBidder = request.bidder() != null && request.bid() == null;
        boolean namesBid = request.bid() != null && request.bidder() == null;
        if (ground.excludesBidder() ? !namesBidder : !namesBid) {
            String field = ground.excludesBidder() ? "bidder" : "bid";
            defects.add(Finding.of("invalid-value", "The ground " + ground.code() + " excludes a " + field + ".")
                    .at(field)
                    .withRemedy("Name the " + field + " alone."));
        }
        if (ground == Ground.PUBLIC_SECURITY) {
            blank("ministryConsent", request.ministryConsent()).forEach(defects::add);
        }
        return defects;
    }

    private BidderId bidderOf(RoundState round, ExclusionRequest request) {
        BidId id = request.bid();
        if (id == null) {
            BidderId bidder = Objects.requireNonNull(request.bidder());
            return participants
                    .bidder(bidder, round.bidDate())
                    .orElseThrow(() -> Refusal.notFound("bidder", bidder))
                    .bidder();
        }
        StoredBid bid = bids.get(id);
        if (!bid.round().equals(round.id()) || bid.status() != BidStatus.PLACED) {
            throw Refusal.invalid(
                    Finding.of("invalid-value", "Bid " + id + " does not stand in round " + round.id() + ".")
                            .at("bid"));
        }
        return bid.bidder();
    }

    private static Stream<Finding> blank(String field, @Nullable String text) {
        return text == null || text.isBlank()
                ? Stream.of(Finding.of("missing-field", "A text is required.").at(field))
                : Stream.empty();
    }
}
