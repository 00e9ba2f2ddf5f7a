package stromvkg.inertia.statement;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.inertia.party.Held;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaResult;

@RestController
class StatementController {
    private static final String PATH = "/statements";
    private static final String ONE = PATH + "/{number}";

    private final Statements statements;
    private final StatementIssuing issuing;
    private final Blobs blobs;

    StatementController(Statements statements, StatementIssuing issuing, Blobs blobs) {
        this.statements = statements;
        this.issuing = issuing;
        this.blobs = blobs;
    }

    @Operation(summary = "The credit notes and their corrections, the newest first")
    @GetMapping({InertiaRoutes.PROVIDER + PATH, InertiaRoutes.TSO + PATH})
    Page<IssuedStatement> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable String offer,
            @RequestParam(required = false) @Nullable Integer year) {
        return Held.visibleTo(caller, statements.issued)
                .whereGiven("offer", offer)
                .whereGiven("year", year)
                .orderByDescending("issuedOn")
                .orderByDescending("number")
                .page(paging, "unit", "offer", "provider");
    }

    @Operation(summary = "A statement as it was issued")
    @GetMapping({InertiaRoutes.PROVIDER + ONE, InertiaRoutes.TSO + ONE})
    IssuedStatement one(Caller caller, @PathVariable String number) {
        return statements.issued.get(number, row -> row.isVisibleTo(caller));
    }

    @Operation(summary = "A statement's months and derivation")
    @GetMapping({InertiaRoutes.PROVIDER + ONE + "/result", InertiaRoutes.TSO + ONE + "/result"})
    InertiaResult result(Caller caller, @PathVariable String number) {
        return issuing.result(one(caller, number).figures());
    }

    @Operation(summary = "The statement as PDF")
    @GetMapping({InertiaRoutes.PROVIDER + ONE + "/pdf", InertiaRoutes.TSO + ONE + "/pdf"})
    ResponseEntity<byte[]> pdf(Caller caller, @PathVariable String number) {
        return Download.of(
                number + ".pdf",
                MediaType.APPLICATION_PDF,
                blobs.get(one(caller, number).pdf()));
    }

    @Operation(summary = "The statement as XRechnung")
    @GetMapping({InertiaRoutes.PROVIDER + ONE + "/xrechnung", InertiaRoutes.TSO + ONE + "/xrechnung"})
    ResponseEntity<byte[]> xrechnung(Caller caller, @PathVariable String number) {
        return Download.of(
                number + ".xml",
                MediaType.APPLICATION_XML,
                blobs.get(one(caller, number).xrechnung()));
    }

    @Operation(summary = "The SEPA order that pays the credit note, as pain.001")
    @GetMapping(InertiaRoutes.TSO + ONE + "/payment-order")
    ResponseEntity<byte[]> paymentOrder(Caller caller, @PathVariable String number) {
        String order = one(caller, number).paymentOrder();
        if (order == null) {
            throw Refusal.notFound("payment order for", number);
        }
        return Download.of(number + "-pain.001.xml", MediaType.APPLICATION_XML, blobs.get(order));
    }
}
