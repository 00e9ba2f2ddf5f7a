package stromvkg.settlement.document;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.BidId;

/** The same routes serve a provider, for its own documents, and the back office. */
@RestController
@RequestMapping({"/api/v1/settlement/documents", "/api/v1/backoffice/settlement/documents"})
class DocumentController {
    record Detail(IssuedDocument document, Account account) {}

    private final Documents documents;
    private final Explanations explanations;
    private final Renditions renditions;

    DocumentController(Documents documents, Explanations explanations, Renditions renditions) {
        this.documents = documents;
        this.explanations = explanations;
        this.renditions = renditions;
    }

    @Operation(summary = "Notices and statements with what is open of each, the newest first")
    @GetMapping
    Page<Account> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable DeliveryYear year,
            @RequestParam(required = false) @Nullable BidId bid,
            @RequestParam(required = false) @Nullable DocumentKind kind,
            @RequestParam(required = false) Account.@Nullable Status status,
            @RequestParam(required = false) @Nullable String run) {
        return documents
                .accounts()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("year", year)
                .whereGiven("bid", bid)
                .whereGiven("kind", kind)
                .whereGiven("status", status)
                .whereGiven("run", run)
                .orderByDescending("issuedOn")
                .orderByDescending("number")
                .page(paging, "bid", "provider", "paymentReference");
    }

    @Operation(summary = "A document as it was issued, and its account")
    @GetMapping("/{number}")
    Detail one(Caller caller, @PathVariable String number) {
        return new Detail(documents.visibleTo(caller, number), documents.account(number));
    }

    @Operation(summary = "How each position's total came about, in the order of the positions")
    @GetMapping("/{number}/explanation")
    List<Derivation> explanation(Caller caller, @PathVariable String number) {
        return explanations.of(documents.visibleTo(caller, number), caller);
    }

    @Operation(summary = "The document as PDF")
    @GetMapping("/{number}/pdf")
    ResponseEntity<byte[]> pdf(Caller caller, @PathVariable String number) {
        return Download.of(
                number + ".pdf", MediaType.APPLICATION_PDF, renditions.pdf(documents.visibleTo(caller, number)));
    }

    @Operation(summary = "The document as XRechnung")
    @GetMapping("/{number}/xrechnung")
    ResponseEntity<byte[]> xrechnung(Caller caller, @PathVariable String number) {
        return Download.of(
                number + ".xml", MediaType.APPLICATION_XML, renditions.xrechnung(documents.visibleTo(caller, number)));
    }
}
