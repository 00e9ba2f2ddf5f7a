@import stromvkg.platform.portal.block.Findings
@param Findings.Line line
<span lang="${line.english() ? "en" : null}">${line.text()}</span>
@if(line.section() != null)<span class="section">(${line.section()})</span>@endif
@if(line.detail() != null)<small lang="en">${line.detail()}</small>@endif
