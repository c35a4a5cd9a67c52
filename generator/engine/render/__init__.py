"""Document blocks and charts as HTML, text, CSV, SVG and Plotly figures."""
