package stromvkg.inertia.party;

/** Where the routes start. One that reads is served under both. */
public final class InertiaRoutes {
    public static final String PROVIDER = "/api/v1/inertia";
    public static final String TSO = "/api/v1/backoffice/inertia";

    private InertiaRoutes() {}
}
