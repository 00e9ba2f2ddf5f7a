package stromvkg.platform.portal.visit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Area;
import stromvkg.chassis.security.Role;
import stromvkg.rules.common.Coded;

/** The portal's areas. Each mirrors one of the API, and is open to those who may read there. */
public enum PageArea implements Coded {
    BIDDER("/bidder", "/api/v1", Area.BIDDER),
    ADMIN("/admin", "/api/v1/admin", Area.ADMIN),
    BACK_OFFICE("/backoffice", "/api/v1/backoffice", Area.BACK_OFFICE),
    AUDIT("/audit", "/api/v1/audit", Area.AUDIT),
    OPERATIONS("/operations", "/api/v1/operations", Area.OPERATIONS),
    ME("/me", "/api/v1/me", Area.ME),
    PUBLIC("/public", "/api/v1/public", Area.PUBLIC);

    final String pages;
    final String api;
    private final Area access;

    PageArea(String pages, String api, Area access) {
        this.pages = pages;
        this.api = api;
        this.access = access;
    }

    public static PageArea of(String path) {
        String page = path.replaceFirst("[?#].*", "") + "/";
        return Arrays.stream(values())
                .filter(area -> page.startsWith(area.pages + "/"))
                .findFirst()
                .orElse(PUBLIC);
    }

    /** The page's path that mirrors a path of the API. */
    public static String pageOf(String apiPath) {
        PageArea area = Arrays.stream(values())
                .filter(one -> one != BIDDER && (apiPath + "/").startsWith(one.api + "/"))
                .findFirst()
                .orElse(BIDDER);
        return area.pages + apiPath.substring(area.api.length());
    }

    /** Where a role does its own work. */
    public static PageArea homeOf(Role role) {
        return switch (role) {
            case BIDDER -> BIDDER;
            case REGULATOR -> ADMIN;
            case TSO -> BACK_OFFICE;
            case AUDITOR -> AUDIT;
            case ADMINISTRATOR -> OPERATIONS;
        };
    }

    public boolean admits(@Nullable Role role) {
        return this == PUBLIC || (role != null && access.admits(role, false));
    }
}
