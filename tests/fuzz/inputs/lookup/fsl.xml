<atlas><header><type>Label</type></header><data><label index="1" x="1" y="2" z="3">Frontal Pole</label><label index="2">Insula</label><label index="5">Cuneus</label></data></atlas>
