-- After a restore a row's id is given out again; its random uid never is.
ALTER TABLE project ADD COLUMN uid INTEGER NOT NULL DEFAULT 0;
UPDATE project SET uid = random();
CREATE UNIQUE INDEX one_project_for_each_uid ON project (uid);

ALTER TABLE item ADD COLUMN uid INTEGER NOT NULL DEFAULT 0;
UPDATE item SET uid = random();
CREATE UNIQUE INDEX one_item_for_each_uid ON item (uid);

ALTER TABLE item ADD COLUMN rules INTEGER NOT NULL DEFAULT 1;
