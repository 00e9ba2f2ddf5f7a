@import stromvkg.platform.portal.block.Chart
@import stromvkg.platform.portal.visit.Visit
@param Visit visit
@param Chart.View model
<figure class="chart">
  <figcaption>${model.title()}</figcaption>
  <div class="canvas"><canvas role="img" aria-label="${visit.text("chart.label", model.title())}" data-chart="${model.drawing()}"></canvas></div>
  <details>
    <summary>${visit.text("chart.values")}</summary>
    ${model.table()}
  </details>
</figure>
