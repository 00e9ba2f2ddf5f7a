package stromvkg.chassis.web;

import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.util.UriComponentsBuilder;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;

/** Keeps the file of a {@link Previewable} write from its preview to its confirmation, for the caller alone. */
@Component
class Previews {
    private static final int FILES_PER_CALLER = 5;

    private final JdbcClient jdbc;

    Previews(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A slip in the parameter is refused, since the write would otherwise take effect. */
    static boolean isAsked(HttpServletRequest request, HandlerMethod route) {
        String asked = parameter(request, Previewable.PREVIEW);
        if (asked == null || asked.equals("false")) {
            return false;
        }
        if (!route.hasMethodAnnotation(Previewable.class) || !asked.equals("true")) {
            throw Refusal.invalid(Finding.of(Message.of("preview.no-preview")).at(Previewable.PREVIEW));
        }
        return true;
    }

    void keep(Caller caller, BufferedRequest request) {
        if (request.body().size() == 0) {
            return;
        }
        jdbc.sql("""
                        insert into previewed_file values (?, ?, ?, now())
                        on conflict (caller, hash) do update set kept_at = now()""")
                .params(
                        IdempotentWrites.ownerOf(caller),
                        request.body().sha256(),
                        request.body().bytes())
                .update();
        jdbc.sql("""
                        delete from previewed_file where kept_at < now() - interval '1 day' or (caller, hash) in
                            (select caller, hash from previewed_file where caller = ? order by kept_at desc offset ?)""").params(IdempotentWrites.ownerOf(caller), FILES_PER_CALLER).update();
    }

    /** A body's size and the memory that it is taken to need. */
    record Load(long bytes, long weight) {}

    /** Of the file that the request names, which stays in the database meanwhile; otherwise of its own body. */
    Load loadOf(Caller caller, BufferedRequest request) {
        Load own = new Load(request.body().size(), request.body().weight());
        String hash = parameter(request, Previewable.PREVIEWED);
        return hash == null
                ? own
                : jdbc.sql(
                                "select length(content), substr(content, 1, 2) from previewed_file where caller = ? and hash = ?")
                        .params(IdempotentWrites.ownerOf(caller), hash)
                        .query((row, number) ->
                                new Load(row.getLong(1), MemoryBudget.weightOf(row.getLong(1), row.getBytes(2))))
                        .optional()
                        .filter(kept -> kept.weight > own.weight)
                        .orElse(own);
    }

    /** The request with the file that it names as its body. */
    BufferedRequest resolved(Caller caller, BufferedRequest request, HandlerMethod route) {
        String hash = parameter(request, Previewable.PREVIEWED);
        if (hash == null || !route.hasMethodAnnotation(Previewable.class)) {
            return request;
        }
        return jdbc.sql("select content from previewed_file where caller = ? and hash = ?")
                .params(IdempotentWrites.ownerOf(caller), hash)
                .query((row, number) -> new BufferedRequest(request, ReceivedBody.of(row.getBytes(1))))
                .optional()
                .orElseThrow(() -> Refusal.conflict(Finding.of(Message.of("preview.preview-expired"))));
    }

    /** From the address alone: asking the request would consume a body that is labelled as a form. */
    private static @Nullable String parameter(HttpServletRequest request, String name) {
        var query = UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams();
        return query.containsKey(name) ? String.valueOf(query.getFirst(name)) : null;
    }
}
