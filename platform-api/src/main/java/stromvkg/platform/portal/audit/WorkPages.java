package stromvkg.platform.portal.audit;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.Visit;

/** A service's bulk work that is still to do. */
@Controller
class WorkPages {
    @PageMapping("/operations/services/{service}/work")
    Screen work(Visit visit, @PathVariable String service) {
        return Screen.of("work", visit.code("service", service))
                .under("services", "/operations/services")
                .add(Table.from("~/{}/work", service)
                        .code("kind")
                        .label("work.kind")
                        .text("batch")
                        .label("work.batch")
                        .text("key")
                        .label("work.key")
                        .status("parked")
                        .label("work.state")
                        .date("requestedAt")
                        .label("work.requested")
                        .text("cause")
                        .label("failures.cause")
                        .action(row -> Form.post("work.retry", "~/{}/work/{}/retry", service, row.get("id"))
                                .secondary()
                                .when(row.path("parked").asBoolean()))
                        .empty("work.none"));
    }
}
