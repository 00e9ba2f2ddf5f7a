package stromvkg.chassis;

import org.apache.catalina.webresources.TomcatURLStreamHandlerFactory;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.boot.logging.LoggingSystem;

/** Boot's logging system and Tomcat's URL factory exist once per JVM, so services that share one leave them alone. */
final class SharedJvm {
    private SharedJvm() {}

    static synchronized void prepare() {
        System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
        TomcatURLStreamHandlerFactory.disable();
        if (!SLF4JBridgeHandler.isInstalled()) {
            SLF4JBridgeHandler.removeHandlersForRootLogger();
            SLF4JBridgeHandler.install();
        }
    }
}
