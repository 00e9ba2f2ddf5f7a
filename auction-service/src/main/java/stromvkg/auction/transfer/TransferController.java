package stromvkg.auction.transfer;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.obligation.Obligations;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Download;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.obligation.TransferProcedure;

/** § 60(2) to (4): what the parties do. */
@RestController
class TransferController {
    private static final String OWN = "/api/v1/transfers";
    private static final String STAFF = "/api/v1/backoffice/transfers";
    private static final int MAX_PLANTS = 1000;
    private static final int MAX_NAME_LENGTH = 200;

    /** The future holder names the replacing plants and gives the pledges: here if it applies, else with its consent. */
    record TransferRequest(
            BidId obligation,
            DeliveryYear from,
            @Nullable BidderId acquirer,
            @Nullable ReducedMw reducedMw,
            List<PlantId> leavingPlants,
            List<Transfer.Replacement> replacements,
            List<TransferProcedure.Pledge> pledges) {}

    record TransferConsent(List<Transfer.Replacement> replacements, List<TransferProcedure.Pledge> pledges) {}

    private final TransferFiles files;
    private final TransferViews views;
    private final TransferReview review;
    private final Obligations obligations;
    private final Commands commands;
    private final Blobs blobs;
    private final MarketClock clock;
    private final Market market;
    private final TransferProcedure procedure;

    TransferController(
            TransferFiles files,
            TransferViews views,
            TransferReview review,
            Obligations obligations,
            Commands commands,
            Blobs blobs,
            MarketClock clock,
            Market market) {
        this.files = files;
        this.views = views;
        this.review = review;
        this.obligations = obligations;
        this.commands = commands;
        this.blobs = blobs;
        this.clock = clock;
        this.market = market;
        this.procedure = new TransferProcedure(market);
    }

    @Operation(summary = "Apply, as holder or as acquirer, to transfer an obligation or to replace its plant (§ 60)")
    @PostMapping(OWN)
    @ResponseStatus(HttpStatus.CREATED)
    TransferView apply(Caller caller, @RequestBody TransferRequest request) {
        BidderId applicant = caller.bidder();
        Obligation obligation = obligations
                .find(request.obligation())
                .map(entry -> entry.life().latest().obligation())
                .filter(latest -> latest.bidder().equals(applicant) || applicant.equals(request.acquirer()))
                .orElseThrow(() -> Refusal.notFound("obligation", request.obligation()));
        if (files.openFor(obligation.bid()).stream()
                .anyMatch(open -> open.applicant().equals(applicant)
                        && Objects.equals(open.terms().acquirer(), request.acquirer()))) {
            throw Refusal.conflict(
                    Finding.of("already-applied", "You have an open application for this obligation and these parties.")
                            .withRemedy("Withdraw it, or wait for the decision."));
        }
        requireFromFutureHolder(
                request.acquirer() == null || applicant.equals(request.acquirer()),
                request.replacements(),
                request.pledges());
        Transfer terms = new Transfer(
                obligation.bid(),
                yearOfTerm(request.from(), obligation),
                request.acquirer(),
                sizeOf(request, obligation),
                request.leavingPlants(),
                request.replacements());
        String id = files.nextId();
        refuseDefects(
                caller,
                TransferFile.of(new TransferEvent.AppliedFor(
                        id,
                        terms,
                        obligation.bidder(),
                        applicant,
                        obligation.controlZone(),
                        request.pledges(),
                        clock.today())));
        commands.send(new TransferApplication.ApplyFor(
                id, terms, obligation.bidder(), applicant, obligation.controlZone(), request.pledges()));
        return views.of(caller, id);
    }

    @Operation(summary = "Consent to the other party's application (§ 60(4) Nr. 1)")
    @PostMapping(OWN + "/{id}/consent")
    TransferView consent(Caller caller, @PathVariable String id, @RequestBody TransferConsent consent) {
        TransferFile file = files.visible(caller, id);
        Transfer terms = file.terms();
        boolean acquirer = caller.bidder().equals(file.futureHolder());
        requireFromFutureHolder(acquirer, consent.replacements(), consent.pledges());
        commands.send(
                acquirer
                        ? new TransferApplication.Consent(
                                id,
                                caller.bidder(),
                                new Transfer(
                                        terms.obligation(),
                                        terms.from(),
                                        terms.acquirer(),
                                        terms.reducedMw(),
                                        terms.leavingPlants(),
                                        consent.replacements()),
                                consent.pledges())
                        : new TransferApplication.Consent(id, caller.bidder(), terms, file.pledges()));
        refuseDefects(caller, files.table.get(id));
        return views.of(caller, id);
    }

    @Operation(summary = "Withdraw an application, or decline the other party's")
    @PostMapping(OWN + "/{id}/withdrawal")
    TransferView withdraw(Caller caller, @PathVariable String id) {
        commands.send(new TransferApplication.Close(
                files.visible(caller, id).id(), TransferStatus.WITHDRAWN, null, null, null));
        return views.of(caller, id);
    }

    @Operation(summary = "Hand in evidence as a PDF (§ 60(4))")
    @PostMapping(OWN + "/{id}/documents")
    @ResponseStatus(HttpStatus.CREATED)
    @BodyLimit(megabytes = 20)
    TransferView upload(
            Caller caller,
            @PathVariable String id,
            @RequestParam TransferProcedure.Proof kind,
            @RequestParam(defaultValue = "document.pdf") String name,
            @RequestBody byte[] content) {
        TransferFile file = files.visible(caller, id);
        if (name.length() > MAX_NAME_LENGTH || name.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(Finding.of(
                            "bad-file-name",
                            "A file's name has at most " + MAX_NAME_LENGTH + " characters, on one line.")
                    .at("name"));
        }
        if (!new InputFile(name, content).startsWith('%', 'P', 'D', 'F', '-')) {
            throw Refusal.invalid(Finding.of("wrong-file-type", "The file is not a PDF.")
                    .at(name)
                    .withRemedy("Save the document as a PDF."));
        }
        commands.send(new TransferApplication.FileDocument(
                file.id(), new TransferDocument(blobs.put(content), kind, name, caller.bidder(), clock.today())));
        return views.of(caller, id);
    }

    @Operation(summary = "A document, for the party that handed it in and for the staff")
    @GetMapping({OWN + "/{id}/documents/{sha256}", STAFF + "/{id}/documents/{sha256}"})
    ResponseEntity<byte[]> download(Caller caller, @PathVariable String id, @PathVariable String sha256) {
        TransferFile file = files.visible(caller, id);
        TransferDocument document = file.documents().stream()
                .filter(one -> one.sha256().equals(sha256) && caller.maySee(one.from(), file.zone()))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document", sha256));
        return Download.of(document.name(), MediaType.APPLICATION_PDF, blobs.get(sha256));
    }

    @Operation(summary = "Applications, those with the nearest deadline for a decision first")
    @GetMapping({OWN, STAFF})
    Page<TransferView> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable TransferStatus status,
            @RequestParam(required = false) @Nullable BidId obligation) {
        return files.visible(caller)
                .whereGiven("status", status)
                .whereGiven("terms.obligation", obligation)
                .orderBy("receipt.decideBy")
                .page(paging, "terms.obligation", "giver", "terms.acquirer")
                .map(file -> views.of(caller, file));
    }

    @Operation(summary = "An application, with all that stands against its approval today")
    @GetMapping({OWN + "/{id}", STAFF + "/{id}"})
    TransferView one(Caller caller, @PathVariable String id) {
        return views.of(caller, id);
    }

    private void refuseDefects(Caller caller, TransferFile file) {
        Refusal.ifAny(Stream.concat(
                        procedure.late(file.terms().from(), clock.today()).stream(),
                        TransferViews.readable(review.of(file).defects(), file, caller).stream())
                .toList());
    }

    private void requireFromFutureHolder(
            boolean futureHolder, List<Transfer.Replacement> replacements, List<TransferProcedure.Pledge> pledges) {
        if (replacements.size() > MAX_PLANTS) {
            throw Refusal.tooLarge(
                    Finding.of("too-many-plants", "An application names at most " + MAX_PLANTS + " replacing plants.")
                            .at("replacements"));
        }
        if (!futureHolder && !(replacements.isEmpty() && pledges.isEmpty())) {
            throw Refusal.invalid(Finding.of("for-the-acquirer", "Replacing plants and pledges come from the acquirer.")
                    .under(procedure.section("consent"))
                    .at(replacements.isEmpty() ? "pledges" : "replacements")
                    .withRemedy("Leave them out."));
        }
    }

    private DeliveryYear yearOfTerm(DeliveryYear year, Obligation obligation) {
        DeliveryYear first = market.firstDeliveryYear();
        DeliveryYear last = first.plus(obligation.termYears() - 1);
        if (year.compareTo(first) < 0 || year.compareTo(last) > 0) {
            throw Refusal.invalid(Finding.of("year-out-of-range", "The term runs from " + first + " to " + last + ".")
                    .under(procedure.section("transfer"))
                    .at("from"));
        }
        return year;
    }

    /** The size is fixed now, so that what the parties consent to cannot change with another transfer. */
    private static ReducedMw sizeOf(TransferRequest request, Obligation obligation) {
        Set<PlantId> leaving = Set.copyOf(request.leavingPlants());
        return request.reducedMw() != null
                ? request.reducedMw()
                : ReducedMw.sum(obligation.members().stream()
                        .filter(member -> leaving.isEmpty()
                                || leaving.contains(member.plant().id()))
                        .map(Obligation.Member::reducedMw));
    }
}
