/**
 */
package org.runoff.model.internal.study;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Run</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What every kind of run leaves behind.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.runoff.model.internal.study.Run#getFingerprint <em>Fingerprint</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Run#getProductVersion <em>Product Version</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Run#isPartial <em>Partial</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Run#getData <em>Data</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Run#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.runoff.model.internal.study.Run#getExhibits <em>Exhibits</em>}</li>
 * </ul>
 *
 * @see org.runoff.model.internal.study.StudyPackage#getRun()
 * @generated
 */
public abstract class Run extends MinimalEObjectImpl.Container implements EObject
{
	/**
	 * The default value of the '{@link #getFingerprint() <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFingerprint()
	 * @generated
	 * @ordered
	 */
	protected static final String FINGERPRINT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFingerprint() <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFingerprint()
	 * @generated
	 * @ordered
	 */
	protected String fingerprint = FINGERPRINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getProductVersion() <em>Product Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProductVersion()
	 * @generated
	 * @ordered
	 */
	protected static final String PRODUCT_VERSION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getProductVersion() <em>Product Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProductVersion()
	 * @generated
	 * @ordered
	 */
	protected String productVersion = PRODUCT_VERSION_EDEFAULT;

	/**
	 * The default value of the '{@link #isPartial() <em>Partial</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPartial()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PARTIAL_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPartial() <em>Partial</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPartial()
	 * @generated
	 * @ordered
	 */
	protected boolean partial = PARTIAL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getData() <em>Data</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected DataSummary data;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected EList<Note> notes;

	/**
	 * The cached value of the '{@link #getExhibits() <em>Exhibits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExhibits()
	 * @generated
	 * @ordered
	 */
	protected EList<ResultTable> exhibits;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Run()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return StudyPackage.Literals.RUN;
	}

	/**
	 * Returns the value of the '<em><b>Fingerprint</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A digest of the settings, method versions and data that the run depended on. It is stale when they give another.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fingerprint</em>' attribute.
	 * @see #setFingerprint(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getRun_Fingerprint()
	 * @generated
	 */
	public String getFingerprint()
	{
		return fingerprint;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Run#getFingerprint <em>Fingerprint</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFingerprint the new value of the '<em>Fingerprint</em>' attribute.
	 * @see #getFingerprint()
	 * @generated
	 */
	public void setFingerprint(String newFingerprint)
	{
		String oldFingerprint = fingerprint;
		fingerprint = newFingerprint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RUN__FINGERPRINT, oldFingerprint, fingerprint));
	}

	/**
	 * Returns the value of the '<em><b>Product Version</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Product Version</em>' attribute.
	 * @see #setProductVersion(String)
	 * @see org.runoff.model.internal.study.StudyPackage#getRun_ProductVersion()
	 * @generated
	 */
	public String getProductVersion()
	{
		return productVersion;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Run#getProductVersion <em>Product Version</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newProductVersion the new value of the '<em>Product Version</em>' attribute.
	 * @see #getProductVersion()
	 * @generated
	 */
	public void setProductVersion(String newProductVersion)
	{
		String oldProductVersion = productVersion;
		productVersion = newProductVersion;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RUN__PRODUCT_VERSION, oldProductVersion, productVersion));
	}

	/**
	 * Returns the value of the '<em><b>Partial</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the run was stopped, or is still going on.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Partial</em>' attribute.
	 * @see #setPartial(boolean)
	 * @see org.runoff.model.internal.study.StudyPackage#getRun_Partial()
	 * @generated
	 */
	public boolean isPartial()
	{
		return partial;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Run#isPartial <em>Partial</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPartial the new value of the '<em>Partial</em>' attribute.
	 * @see #isPartial()
	 * @generated
	 */
	public void setPartial(boolean newPartial)
	{
		boolean oldPartial = partial;
		partial = newPartial;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RUN__PARTIAL, oldPartial, partial));
	}

	/**
	 * Returns the value of the '<em><b>Data</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Data</em>' containment reference.
	 * @see #setData(DataSummary)
	 * @see org.runoff.model.internal.study.StudyPackage#getRun_Data()
	 * @generated
	 */
	public DataSummary getData()
	{
		return data;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetData(DataSummary newData, NotificationChain msgs)
	{
		DataSummary oldData = data;
		data = newData;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, StudyPackage.RUN__DATA, oldData, newData);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.runoff.model.internal.study.Run#getData <em>Data</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newData the new value of the '<em>Data</em>' containment reference.
	 * @see #getData()
	 * @generated
	 */
	public void setData(DataSummary newData)
	{
		if (newData != data)
		{
			NotificationChain msgs = null;
			if (data != null)
				msgs = data.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RUN__DATA, null, msgs);
			if (newData != null)
				msgs = newData.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - StudyPackage.RUN__DATA, null, msgs);
			msgs = basicSetData(newData, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, StudyPackage.RUN__DATA, newData, newData));
	}

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.Note}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notes</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getRun_Notes()
	 * @generated
	 */
	public EList<Note> getNotes()
	{
		if (notes == null)
		{
			notes = new EObjectContainmentEList<Note>(Note.class, this, StudyPackage.RUN__NOTES);
		}
		return notes;
	}

	/**
	 * Returns the value of the '<em><b>Exhibits</b></em>' containment reference list.
	 * The list contents are of type {@link org.runoff.model.internal.study.ResultTable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Tables about the data, such as the sizes of the historic claims.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exhibits</em>' containment reference list.
	 * @see org.runoff.model.internal.study.StudyPackage#getRun_Exhibits()
	 * @generated
	 */
	public EList<ResultTable> getExhibits()
	{
		if (exhibits == null)
		{
			exhibits = new EObjectContainmentEList<ResultTable>(ResultTable.class, this, StudyPackage.RUN__EXHIBITS);
		}
		return exhibits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case StudyPackage.RUN__DATA:
				return basicSetData(null, msgs);
			case StudyPackage.RUN__NOTES:
				return ((InternalEList<?>)getNotes()).basicRemove(otherEnd, msgs);
			case StudyPackage.RUN__EXHIBITS:
				return ((InternalEList<?>)getExhibits()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case StudyPackage.RUN__FINGERPRINT:
				return getFingerprint();
			case StudyPackage.RUN__PRODUCT_VERSION:
				return getProductVersion();
			case StudyPackage.RUN__PARTIAL:
				return isPartial();
			case StudyPackage.RUN__DATA:
				return getData();
			case StudyPackage.RUN__NOTES:
				return getNotes();
			case StudyPackage.RUN__EXHIBITS:
				return getExhibits();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case StudyPackage.RUN__FINGERPRINT:
				setFingerprint((String)newValue);
				return;
			case StudyPackage.RUN__PRODUCT_VERSION:
				setProductVersion((String)newValue);
				return;
			case StudyPackage.RUN__PARTIAL:
				setPartial((Boolean)newValue);
				return;
			case StudyPackage.RUN__DATA:
				setData((DataSummary)newValue);
				return;
			case StudyPackage.RUN__NOTES:
				getNotes().clear();
				getNotes().addAll((Collection<? extends Note>)newValue);
				return;
			case StudyPackage.RUN__EXHIBITS:
				getExhibits().clear();
				getExhibits().addAll((Collection<? extends ResultTable>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.RUN__FINGERPRINT:
				setFingerprint(FINGERPRINT_EDEFAULT);
				return;
			case StudyPackage.RUN__PRODUCT_VERSION:
				setProductVersion(PRODUCT_VERSION_EDEFAULT);
				return;
			case StudyPackage.RUN__PARTIAL:
				setPartial(PARTIAL_EDEFAULT);
				return;
			case StudyPackage.RUN__DATA:
				setData((DataSummary)null);
				return;
			case StudyPackage.RUN__NOTES:
				getNotes().clear();
				return;
			case StudyPackage.RUN__EXHIBITS:
				getExhibits().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case StudyPackage.RUN__FINGERPRINT:
				return FINGERPRINT_EDEFAULT == null ? fingerprint != null : !FINGERPRINT_EDEFAULT.equals(fingerprint);
			case StudyPackage.RUN__PRODUCT_VERSION:
				return PRODUCT_VERSION_EDEFAULT == null ? productVersion != null : !PRODUCT_VERSION_EDEFAULT.equals(productVersion);
			case StudyPackage.RUN__PARTIAL:
				return partial != PARTIAL_EDEFAULT;
			case StudyPackage.RUN__DATA:
				return data != null;
			case StudyPackage.RUN__NOTES:
				return notes != null && !notes.isEmpty();
			case StudyPackage.RUN__EXHIBITS:
				return exhibits != null && !exhibits.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (fingerprint: ");
		result.append(fingerprint);
		result.append(", productVersion: ");
		result.append(productVersion);
		result.append(", partial: ");
		result.append(partial);
		result.append(')');
		return result.toString();
	}

} // Run
