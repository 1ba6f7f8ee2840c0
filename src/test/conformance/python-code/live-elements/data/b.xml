<run id="r1"><step n="1">mix</step><step n="2">heat<note>slowly</note></step></run>
