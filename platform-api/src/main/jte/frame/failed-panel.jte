@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param String model
<p class="note warn" data-failed="${model}">${visit.text("frame.failed-panel")}</p>
