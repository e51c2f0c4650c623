<?xml version="1.0" encoding="UTF-8"?>
<site>
    <feature id="net.iic.feature" version="0.0.0">
        <category name="verification"/>
    </feature>
    <category-def name="verification" label="IIC">
        <description>Modelling and verification of concurrent systems</description>
    </category-def>
</site>
